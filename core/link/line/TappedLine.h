#pragma once

#include "link/line/Transport.h"

#include <functional>
#include <memory>

namespace edip {

/// Bytes as they went over a line.
struct Traffic {
    enum class Direction { ToDisplay, ToHost };

    Direction direction = Direction::ToDisplay;
    QByteArray bytes;
};

/// Tells a listener of everything that a line carries, and of each read that brings nothing.
class TappedLine : public Transport
{
public:
    using Listener = std::function<void(const Traffic &)>;

    /// `outward` is the way that written bytes go.
    TappedLine(std::unique_ptr<Transport> line, Traffic::Direction outward)
        : m_line(std::move(line))
        , m_outward(outward)
    {}

    void setListener(Listener listener) { m_listener = std::move(listener); }

    Status write(const QByteArray &bytes) override;
    Result<QByteArray> read(Milliseconds timeout) override;
    Milliseconds now() const override { return m_line->now(); }
    Milliseconds wireTime(qsizetype count) const override { return m_line->wireTime(count); }
    Status setBaud(int baud) override { return m_line->setBaud(baud); }

private:
    std::unique_ptr<Transport> m_line;
    Traffic::Direction m_outward;
    Listener m_listener;
};

} // namespace edip
