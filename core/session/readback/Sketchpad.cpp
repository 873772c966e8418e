#include "session/readback/Sketchpad.h"

#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "formats/pictures/DefaultColours.h"
#include "link/protocol/Inquiry.h"
#include "link/protocol/Restart.h"

namespace edip {

QByteArray Sketchpad::command(CommandId id, std::initializer_list<int> numbers,
                              const QByteArray &data) const
{
    return hasCommand(model(), firmware(), id) ? encodeCommand(model(), id, numbers, data)
                                               : QByteArray();
}

Status Sketchpad::wipe()
{
    using enum CommandId;
    QByteArrayList commands = {command(EnableProcesses, {0}), command(EnableTouch, {0}),
                               command(EnableInputScan, {0}), command(EnableAnalogScan, {0}),
                               command(DimWithBargraph, {0}), command(HideTerminal)};
    for (const Command &setting : CommandTable::of(model()).resetCommands()) {
        const CommandId id = setting.id();
        if (id < SwitchBacklight && id != EnableProcesses && id != EnableTouch
            && !lackInFirmware(setting, firmware()))
            commands.append(encodeCommand(setting));
    }
    for (int number = 0; const QRgb colour : DefaultColours)
        commands.append(
            command(DefineColour, {++number, qRed(colour), qGreen(colour), qBlue(colour)}));
    commands << command(DeleteTouchByCode, {0, 0}) << command(ShowDisplay) << command(ShowGraphics)
             << command(ClearDisplay);
    const Result<QByteArray> replies = ask(commands);
    return replies ? Status(Done{}) : replies.failure();
}

/// No command is split unless it must be, so that a packet which is taken twice only draws twice.
/// Without the protocol, nothing but waiting keeps the display's buffer from overflowing.
Status Sketchpad::send(const QByteArrayList &commands, QByteArray &replies)
{
    QByteArrayList packets(1);
    for (const QByteArray &each : commands) {
        if (packets.back().size() + each.size() > model().maxPacketBytes)
            packets.emplace_back();
        packets.back() += each;
    }
    for (const QByteArray &packet : packets) {
        if (m_client.protocol() == Protocol::Small) {
            if (Status sent = m_client.sendCommands(packet, model().maxPacketBytes); !sent)
                return sent;
            continue;
        }
        const Result<QByteArray> answer = askForReplies(m_client, model(), packet);
        if (!answer)
            return answer.failure();
        replies += *answer;
    }
    return Done{};
}

Result<Raster> Sketchpad::draw(const QByteArrayList &commands, const QRect &area)
{
    QByteArray replies;
    const Status sent = send(commands, replies);
    return sent ? takeHardcopy(m_client, model(), area, firmware()) : sent.failure();
}

Result<QByteArray> Sketchpad::ask(const QByteArrayList &commands)
{
    QByteArray replies;
    m_client.takeEvents();
    const Status sent = send(commands, replies);
    const Result<QByteArray> rest = sent ? askForReplies(m_client, model(), {}) : sent.failure();
    return rest ? Result<QByteArray>(replies + m_client.takeEvents() + *rest) : rest.failure();
}

Status Sketchpad::handBack(const Status &work)
{
    if (!work && !m_client.isCancelled())
        return work;
    const Status restarted =
        m_client.despiteCancelling([this] { return restartDisplay(m_client, model()); });
    return work ? restarted : work;
}

} // namespace edip
