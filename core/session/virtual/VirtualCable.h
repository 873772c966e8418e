#pragma once

#include "emulator/Emulator.h"

namespace edip {

/// What lies between a host and an emulated display: an adapter that may echo or hold bytes back,
/// and perhaps a second display on the bus. The display's traits say which.
class VirtualCable
{
public:
    VirtualCable(const Model &model, const DisplayTraits &traits);

    /// Takes what each end has sent since the last call, and returns what reaches the host now.
    QByteArray carry(const QByteArray &fromHost, const QByteArray &fromDisplay, Milliseconds now);

    /// How much longer the adapter will hold back what it has, but at most `limit`.
    Milliseconds timeUntilDue(Milliseconds now, Milliseconds limit) const;

    /// It has open address pins, unless the other display has.
    const std::optional<Emulator> &neighbour() const { return m_neighbour; }

private:
    Quirks m_quirks;
    std::optional<Emulator> m_neighbour;
    Milliseconds m_lastCall{0};
    QByteArray m_held;
    Milliseconds m_due{0};
};

} // namespace edip
