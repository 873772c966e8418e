#pragma once

#include "link/line/Transport.h"
#include "session/virtual/VirtualCable.h"

namespace edip {

/// A line to an emulated display. Waiting on it advances the display's time and takes none.
class EmulatorTransport : public Transport
{
public:
    /// With a `baud` rate, bytes take their time on the wire.
    explicit EmulatorTransport(Emulator &display, std::optional<int> baud = {})
        : m_display(display)
        , m_cable(display.model(), display.machine().traits)
        , m_baud(baud)
    {}

    Status write(const QByteArray &bytes) override;
    Result<QByteArray> read(Milliseconds timeout) override;
    Milliseconds now() const override { return m_now; }
    Milliseconds wireTime(qsizetype count) const override;

    const VirtualCable &cable() const { return m_cable; }

private:
    void pass(Milliseconds duration);
    void deliver(qsizetype count);

    Emulator &m_display;
    VirtualCable m_cable;
    std::optional<int> m_baud;
    Milliseconds m_now{0};
    QByteArray m_onTheWire;
    QByteArray m_arrived;
};

} // namespace edip
