#pragma once

#include "link/line/Transport.h"

#include <memory>

namespace edip {

/// Takes out what a two-wire RS-485 adapter gives back of the bytes that were sent. It finds out by
/// itself whether there is an echo.
class EchoFreeLine : public Transport
{
public:
    explicit EchoFreeLine(std::unique_ptr<Transport> line)
        : m_line(std::move(line))
    {}

    Status write(const QByteArray &bytes) override;
    Result<QByteArray> read(Milliseconds timeout) override;
    Milliseconds now() const override { return m_line->now(); }
    Milliseconds wireTime(qsizetype count) const override { return m_line->wireTime(count); }
    Status setBaud(int baud) override { return m_line->setBaud(baud); }

private:
    QByteArray withoutEcho(const QByteArray &received);

    std::unique_ptr<Transport> m_line;
    bool m_echoes = false;
    QByteArray m_awaited; ///< Sent, and not yet back.
    Milliseconds m_awaitedUntil{0};
    QByteArray m_held; ///< Not yet passed on, or not yet known to be an echo.
};

} // namespace edip
