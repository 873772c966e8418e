#include "session/virtual/VirtualCable.h"

namespace edip {
namespace {

// An FTDI chip as delivered passes on what it has when its buffer is full or its timer runs out.
constexpr qsizetype AdapterBufferBytes = 62;
constexpr Milliseconds AdapterLatency{16};

/// Where two send at once, a low bit wins.
QByteArray overlaid(QByteArray one, const QByteArray &other)
{
    for (qsizetype i = 0; i < std::min(one.size(), other.size()); ++i)
        one[i] = static_cast<char>(one[i] & other[i]);
    return one + other.mid(one.size());
}

} // namespace

VirtualCable::VirtualCable(const Model &model, const DisplayTraits &traits)
    : m_quirks(traits.quirks)
{
    if (!m_quirks.testFlag(Quirk::SharedBus) || traits.protocol == Protocol::Off)
        return;
    const bool isOpenTaken = traits.address.value_or(OpenPinsAddress) == OpenPinsAddress;
    m_neighbour.emplace(
        model, FlashMemory(),
        DisplayTraits{.address = isOpenTaken ? OpenPinsAddress - 1 : OpenPinsAddress,
                      .quirks = Quirk::SharedBus});
    m_neighbour->start();
}

QByteArray VirtualCable::carry(const QByteArray &fromHost, const QByteArray &fromDisplay,
                               Milliseconds now)
{
    if (m_held.isEmpty())
        m_due = m_quirks.testFlag(Quirk::Latency) ? now + AdapterLatency : now;
    if (m_quirks.testFlag(Quirk::Echo))
        m_held += fromHost;
    if (m_neighbour) {
        m_neighbour->advance(now - std::exchange(m_lastCall, now));
        m_neighbour->receive(fromHost);
    }
    m_held += m_neighbour ? overlaid(fromDisplay, m_neighbour->takeTransmitted()) : fromDisplay;

    const qsizetype kept = now >= m_due ? 0 : m_held.size() % AdapterBufferBytes;
    return std::exchange(m_held, m_held.last(kept)).chopped(kept);
}

Milliseconds VirtualCable::timeUntilDue(Milliseconds now, Milliseconds limit) const
{
    return m_held.isEmpty() ? limit : std::clamp(m_due - now, Milliseconds(0), limit);
}

} // namespace edip
