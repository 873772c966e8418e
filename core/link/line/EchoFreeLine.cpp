#include "link/line/EchoFreeLine.h"

namespace edip {
namespace {

/// After this an echo counts as lost. It is less than the time after which a packet is repeated.
constexpr Milliseconds EchoTimeout{1000};

/// So many bytes do not come back by chance.
constexpr qsizetype ConvincingBytes = 4;

} // namespace

Status EchoFreeLine::write(const QByteArray &bytes)
{
    // On two wires only one can talk, so an answer to the last bytes must come before these.
    while (m_echoes && !m_awaited.isEmpty() && now() <= m_awaitedUntil) {
        const Result<QByteArray> received = m_line->read(Milliseconds(10));
        if (!received)
            return received.failure();
        m_held = withoutEcho(*received);
    }
    if (now() > m_awaitedUntil)
        m_awaited.clear();
    m_awaited += bytes;
    m_awaitedUntil = now() + wireTime(m_awaited.size()) + EchoTimeout;
    return m_line->write(bytes);
}

Result<QByteArray> EchoFreeLine::read(Milliseconds timeout)
{
    const Result<QByteArray> received =
        m_line->read(m_echoes && !m_held.isEmpty() ? Milliseconds(0) : timeout);
    return received ? Result<QByteArray>(withoutEcho(*received)) : received.failure();
}

QByteArray EchoFreeLine::withoutEcho(const QByteArray &received)
{
    if (m_echoes) {
        // By count, since a damaged echo must not pass for an answer.
        const qsizetype count = std::min(m_awaited.size(), received.size());
        m_awaited.remove(0, count);
        return std::exchange(m_held, {}) + received.sliced(count);
    }
    m_held += received;
    if (m_awaited.size() >= ConvincingBytes && m_held.startsWith(m_awaited)) {
        m_echoes = true;
        return std::exchange(m_held, {}).sliced(std::exchange(m_awaited, {}).size());
    }
    if (m_held.isEmpty() || (m_awaited.startsWith(m_held) && now() <= m_awaitedUntil))
        return {};
    m_awaited.clear();
    return std::exchange(m_held, {});
}

} // namespace edip
