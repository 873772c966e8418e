#include "link/protocol/Restart.h"

#include "device/Tr.h"
#include "formats/flash/UploadFile.h"
#include "link/protocol/Bus.h"

namespace edip {

Status awaitRestart(ProtocolClient &client, const QList<int> &otherAddresses)
{
    // The display pauses for 200 ms before it restarts.
    constexpr Milliseconds RestartTime{300};
    constexpr int Knocks = 8;
    Status paused = client.pause(RestartTime);
    const std::optional<int> oldAddress = client.address();
    if (!paused || !oldAddress)
        return paused;
    for (const int address : QList<int>{*oldAddress} + otherAddresses) {
        for (int knock = 0; knock < Knocks; ++knock) {
            const Result<bool> answers = reachOnBus(client, address, RestartTime);
            if (!answers || *answers)
                return answers ? Status(Done{}) : answers.failure();
        }
    }
    return Failure{Tr::tr("after its restart the display no longer answers at its address")};
}

Status restartDisplay(ProtocolClient &client, const Model &model, const QList<int> &otherAddresses)
{
    const Status sent = client.send({PacketKind::Data, restartCommands(model)});
    return sent ? awaitRestart(client, otherAddresses) : sent;
}

} // namespace edip
