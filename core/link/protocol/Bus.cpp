#include "link/protocol/Bus.h"

#include <QList>

namespace edip {
namespace {

using Presence = ProtocolClient::Presence;

constexpr int LastAddress = 255;

/// For addresses that most likely nobody has. It covers the latency of a USB adapter.
constexpr Milliseconds ShortPatience{40};

/// Deselects one address after the other until nobody answers, and returns those that were there.
Result<QList<int>> silenceBus(ProtocolClient &client, int wanted, Milliseconds patience)
{
    QList<int> candidates = {wanted, OpenPinsAddress};
    for (int address = 0; address <= LastAddress; ++address)
        candidates.append(address);
    QList<int> silenced;
    for (qsizetype i = 0; i < candidates.size(); ++i) {
        const int address = candidates[i];
        if (candidates.indexOf(address) < i)
            continue;
        const Result<bool> wasThere = client.tryDeselect(address, i < 2 ? patience : ShortPatience);
        const Result<Presence> presence = !wasThere   ? Result<Presence>(wasThere.failure())
                                          : *wasThere ? client.knock(patience)
                                                      : Presence::Packets;
        if (!presence)
            return presence.failure();
        if (*wasThere)
            silenced.append(address);

        // One that is there and still answers may not heed the request, as on RS-232.
        if (*presence == Presence::Nobody
            || (i > OpenPinsAddress + 1 && silenced.size() == 1 && silenced.front() == wanted))
            break;
    }
    return silenced;
}

} // namespace

Result<bool> reachOnBus(ProtocolClient &client, int address, Milliseconds patience)
{
    Result<bool> isSelected = client.trySelect(address, patience);
    if (!isSelected || !*isSelected)
        return isSelected;
    const Result<Presence> presence = client.knock(patience);
    return presence ? Result<bool>(*presence == Presence::Packets) : presence.failure();
}

Result<bool> reachAloneOnBus(ProtocolClient &client, int address, Milliseconds patience)
{
    const Result<QList<int>> silenced = silenceBus(client, address, patience);
    Result<bool> answers = silenced ? reachOnBus(client, address, patience) : silenced.failure();
    if (!answers || *answers || silenced->isEmpty())
        return answers;
    const Result<bool> restored = client.trySelect(silenced->back(), patience);
    client.forgetAddress();
    return restored ? answers : restored;
}

Result<QList<int>> scanBus(ProtocolClient &client)
{
    QList<int> addresses;
    for (int address = 0; address <= OpenPinsAddress; ++address) {
        const Result<bool> isThere = client.tryDeselect(address, ShortPatience);
        if (!isThere)
            return isThere.failure();
        if (*isThere)
            addresses.append(address);
    }
    return addresses;
}

} // namespace edip
