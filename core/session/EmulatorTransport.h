#pragma once

#include "emulator/Emulator.h"
#include "link/Transport.h"

namespace edip {

/// A line to an emulated display. Waiting on it advances the display's time and takes none.
class EmulatorTransport : public Transport
{
public:
    explicit EmulatorTransport(Emulator &display)
        : m_display(display)
    {}

    Status write(const QByteArray &bytes) override;
    Result<QByteArray> read(Milliseconds timeout) override;
    Milliseconds now() const override { return m_now; }

private:
    Emulator &m_display;
    Milliseconds m_now{0};
};

} // namespace edip
