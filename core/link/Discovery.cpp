#include "link/Discovery.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "link/Inquiry.h"

#include <QStringList>

namespace edip {
namespace {

constexpr Milliseconds FirstPatience{150};
constexpr Milliseconds SecondPatience{400};
constexpr Milliseconds Margin{200};

/// With the protocol on, these bare bytes are strays between packets.
Result<bool> answersBareBytes(ProtocolClient &client, Milliseconds patience)
{
    constexpr int LongestVersion = 48;
    client.setProtocol(Protocol::Off);
    const Status sent =
        client.send({PacketKind::Data, encodeCommand(allModels().front(), CommandId::SendVersion)});
    const Status waited =
        sent ? client.pause(patience + client.line().wireTime(LongestVersion)) : sent;
    const Result<QByteArray> bytes = waited ? client.poll() : waited.failure();
    if (!bytes)
        return bytes.failure();
    const qsizetype start =
        bytes->indexOf(bytesOf({Escape, static_cast<char>(ReplyKind::Version)}));
    return start >= 0 && bytes->mid(start + 3, 2) == "EA";
}

Result<bool> answersAt(ProtocolClient &client, int baud, std::optional<int> address,
                       Milliseconds patience)
{
    // Not every port has every rate.
    if (!client.line().setBaud(baud))
        return false;
    client.setProtocol(Protocol::Small);
    Result<bool> answers = client.knock(address, patience);
    return !answers || *answers || address ? answers : answersBareBytes(client, patience);
}

Failure nobodyThere(const DisplaySearch &search)
{
    QStringList rates;
    for (const int baud : search.baudRates)
        rates.append(QString::number(baud));
    const QString text = search.busAddress
                             ? Tr::tr("the display does not answer at %1 baud; check its power, "
                                      "the cable, the baud rate and that its address is %2")
                             : Tr::tr("the display does not answer at %1 baud; check its power, "
                                      "the cable and the baud rate");
    const QString withRates = text.arg(rates.join(", "));
    return {search.busAddress ? withRates.arg(*search.busAddress) : withRates};
}

/// Half a packet, from an earlier program or from a try at a wrong rate, deafens the display until
/// its timeout. So a second round comes after that, and in the other order.
Result<int> findBaud(ProtocolClient &client, const DisplaySearch &search)
{
    QList<int> rates = search.baudRates;
    for (const Milliseconds patience : {FirstPatience, SecondPatience}) {
        if (const Status paused =
                patience == FirstPatience ? Done{} : client.pause(DefaultPacketTimeout + Margin);
            !paused)
            return paused.failure();
        for (const int baud : rates) {
            const Result<bool> answers = answersAt(client, baud, search.busAddress, patience);
            if (!answers || *answers)
                return answers ? Result<int>(baud) : answers.failure();
        }
        std::ranges::reverse(rates);
    }
    return nobodyThere(search);
}

Failure unknownScreen(QSize size)
{
    return {Tr::tr("the display has %1x%2 pixels, and so is none of %3")
                .arg(size.width())
                .arg(size.height())
                .arg(modelNames(AllModels))};
}

} // namespace

QList<int> standardBaudRates()
{
    return {115200, 230400, 57600, 38400, 19200, 9600, 4800, 2400, 1200};
}

QString DisplayIdentity::text() const
{
    return (protocol == Protocol::Small ? Tr::tr("%1 at %2 baud")
                                        : Tr::tr("%1 at %2 baud, with its protocol off"))
        .arg(model->name)
        .arg(baud);
}

Result<DisplayIdentity> findDisplay(ProtocolClient &client, const DisplaySearch &search)
{
    const Result<int> baud = findBaud(client, search);
    const Result<DisplayInformation> information =
        baud ? askForInformation(client) : baud.failure();
    if (!information)
        return information.failure();
    const Model *model = modelWithScreen(information->size);
    if (!model)
        return unknownScreen(information->size);
    const Result<QString> firmware = askForVersion(client);
    if (!firmware)
        return firmware.failure();
    return DisplayIdentity{model, *firmware, *information, *baud, client.protocol()};
}

Status checkModel(const DisplayInformation &display, const Model &wanted)
{
    const Model *model = modelWithScreen(display.size);
    if (!model)
        return unknownScreen(display.size);
    if (model != &wanted) {
        return Failure{Tr::tr("the project is for the %1, but this is an %2; nothing was written")
                           .arg(wanted.name, model->name)};
    }
    return Done{};
}

} // namespace edip
