#pragma once

#include "device/Packet.h"
#include "device/Result.h"

namespace edip {

constexpr int BitsInAByte = 10; // With start and stop bit.

/// Rounded up.
constexpr Milliseconds wireTimeAt(int baud, qsizetype count)
{
    return Milliseconds(1 + count * BitsInAByte * 1000 / baud);
}

/// A line to a display. The calls block, so a window uses it from a thread of its own.
class Transport
{
public:
    virtual ~Transport() = default;

    /// Returns once the bytes are on their way.
    virtual Status write(const QByteArray &bytes) = 0;

    /// Returns as soon as anything has arrived, or with nothing after `timeout`.
    virtual Result<QByteArray> read(Milliseconds timeout) = 0;

    /// The clock that timeouts go by. An emulated line keeps its own.
    virtual Milliseconds now() const = 0;

    /// How long `count` bytes take on the wire.
    virtual Milliseconds wireTime(qsizetype /*count*/) const { return {}; }

    /// A line that has no speed of its own takes any.
    virtual Status setBaud(int /*baud*/) { return Done{}; }
};

} // namespace edip
