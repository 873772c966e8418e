#include "link/protocol/Discovery.h"

#include "device/CommandTable.h"
#include "device/Tr.h"
#include "link/protocol/Bus.h"
#include "link/protocol/Inquiry.h"
#include "link/protocol/UploadSender.h"

#include <QStringList>

namespace edip {
namespace {

constexpr Milliseconds FirstPatience{150};
constexpr Milliseconds SecondPatience{400};
constexpr Milliseconds Margin{200};

/// Of an upload file: on the eDIP240, for most colour projects, and for one that fills 8 MB.
constexpr int ShortRecordBytes = 256;
constexpr int UsualRecordBytes = 4 * 1024;
constexpr int LongestRecordBytes = 33 * 1024;

/// How long the search may spend on filling up a record, at the likeliest rate and at each other.
constexpr Milliseconds FirstFillingTime{3000};
constexpr Milliseconds OtherFillingTime{300};

using Presence = ProtocolClient::Presence;

QString listed(const QList<int> &numbers)
{
    QStringList words;
    for (const int number : numbers)
        words.append(QString::number(number));
    return words.join(", ");
}

int bytesIn(Milliseconds time, int baud)
{
    return static_cast<int>(time.count() * baud / BitsInAByte / 1000);
}

class Search
{
public:
    Search(ProtocolClient &client, const DisplaySearch &wanted)
        : m_client(client)
        , m_wanted(wanted)
    {}

    /// Half a packet, from an earlier program or from a try at a wrong rate, deafens the display
    /// until its timeout. So a second round comes after that, and in the other order.
    Result<int> findBaud()
    {
        QList<int> rates = m_wanted.baudRates;
        Result<std::optional<int>> baud = firstThatAnswers(rates, FirstPatience);
        if (baud && !*baud && !m_hasMetAnother && !m_wanted.busAddress)
            baud = freeFromRecord();
        if (baud && !*baud) {
            std::ranges::reverse(rates);
            const Status paused = m_client.pause(DefaultPacketTimeout + Margin);
            baud = paused ? firstThatAnswers(rates, SecondPatience) : paused.failure();
        }
        if (!baud)
            return baud.failure();
        return *baud ? Result<int>(**baud) : nobodyThere();
    }

private:
    Result<std::optional<int>> firstThatAnswers(const QList<int> &rates, Milliseconds patience)
    {
        for (const int baud : rates) {
            const Result<bool> answers = answersAt(baud, patience);
            if (!answers)
                return answers.failure();
            if (*answers)
                return std::optional(baud);
        }
        return std::optional<int>();
    }

    /// With its protocol off, a display whose burn broke off takes all that comes for the rest of
    /// a record, and has no timeout. One with the protocol on ignores the filler. A bus is spared
    /// it, since other devices may share that. Only the likeliest rate is tried again at once;
    /// the others are left to the second round.
    Result<std::optional<int>> freeFromRecord()
    {
        const int likeliest = m_wanted.baudRates.front();
        const int most = bytesIn(FirstFillingTime, likeliest);
        int filled = 0;
        for (const int record : {ShortRecordBytes, UsualRecordBytes, LongestRecordBytes}) {
            const int wanted = std::min(record, most);
            if (!sendFiller(likeliest, wanted - std::exchange(filled, wanted)))
                return std::optional<int>();
            Result<std::optional<int>> baud = firstThatAnswers({likeliest}, FirstPatience);
            if (!baud || *baud)
                return baud;
        }
        for (const int baud : m_wanted.baudRates.sliced(1)) {
            const int count = std::min(UsualRecordBytes, bytesIn(OtherFillingTime, baud));
            if (!sendFiller(baud, count))
                break;
        }
        return std::optional<int>();
    }

    /// A virtual port that nobody reads soon takes no more. That is no reason to end the search,
    /// and any other failure will show again.
    bool sendFiller(int baud, int count)
    {
        constexpr int PieceBytes = 256;
        if (!m_client.line().setBaud(baud))
            return true;
        m_client.setProtocol(Protocol::Off);
        const Status sent = m_client.sendCommands(QByteArray(count, RecordFiller), PieceBytes);
        m_client.setProtocol(Protocol::Small);
        return static_cast<bool>(sent);
    }

    Result<bool> answersAt(int baud, Milliseconds patience)
    {
        // Not every port has every rate.
        if (!m_client.line().setBaud(baud))
            return false;
        const Result<Presence> presence = m_client.knock(patience);
        if (!presence)
            return presence.failure();
        if (*presence == Presence::BareBytes) {
            m_client.setProtocol(Protocol::Off);
            return true;
        }
        const std::optional<int> address = m_wanted.busAddress;
        if (*presence == Presence::Packets) {
            m_hasMetAnother = true;
            return address ? reachAloneOnBus(m_client, *address, patience) : true;
        }

        // The display that starts selected may have been deselected since, as we leave it.
        const bool isWorthATry =
            address || baud == m_wanted.baudRates.front() || patience == SecondPatience;
        return isWorthATry ? reachOnBus(m_client, address.value_or(OpenPinsAddress), patience)
                           : false;
    }

    Failure nobodyThere()
    {
        const std::optional<int> address = m_wanted.busAddress;
        if (address && m_hasMetAnother) {
            return {
                Tr::tr("a display answers without an address, but none to the address %1; check "
                       "that, or leave it out. An eDIP240 has addresses only since firmware 1.3")
                    .arg(*address)};
        }
        const Result<QList<int>> others = scanBus(m_client);
        if (!others)
            return others.failure();
        if (!others->isEmpty()) {
            return {Tr::tr("%1; these addresses answer: %2")
                        .arg(address
                                 ? Tr::tr("no display has the address %1").arg(*address)
                                 : Tr::tr("the display does not answer without its RS-485 address"),
                             listed(*others))};
        }
        const QString rates = listed(m_wanted.baudRates);
        return {address
                    ? Tr::tr("the display does not answer at %1 baud; check its power, "
                             "the cable, the baud rate and that its address is %2")
                          .arg(rates)
                          .arg(*address)
                    : Tr::tr("the display does not answer at %1 baud; check its power, "
                             "the cable and the baud rate. If a burn broke off with the protocol "
                             "off, the display may still be inside a record: switch it off and on")
                          .arg(rates)};
    }

    ProtocolClient &m_client;
    const DisplaySearch &m_wanted;
    bool m_hasMetAnother = false;
};

/// The least of a few tries, since a busy computer only ever adds to it.
Result<Milliseconds> measureLatency(ProtocolClient &client)
{
    constexpr int Tries = 4;
    constexpr int BytesBothWays = 10;
    Milliseconds least = Milliseconds::max();
    for (int i = 0; i < Tries; ++i) {
        const Milliseconds start = client.now();
        if (const Result<int> answer = client.freeBytes(); !answer)
            return answer.failure();
        least = std::min(least, client.now() - start);
    }
    return std::max(least - client.line().wireTime(BytesBothWays), Milliseconds(0));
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
    client.setProtocol(Protocol::Small);
    client.setDisguised(true);
    const Result<int> baud = Search(client, search).findBaud();
    client.setDisguised(false);
    Result<DisplayIdentity> display = baud ? identifyDisplay(client) : baud.failure();
    const Result<Milliseconds> latency = display ? measureLatency(client) : display.failure();
    if (!latency)
        return latency.failure();
    display->baud = *baud;
    display->latency = *latency;
    return display;
}

Result<DisplayIdentity> identifyDisplay(ProtocolClient &client)
{
    const Result<QString> firmware = askForVersion(client);
    if (!firmware)
        return firmware.failure();
    const Model &oldest = modelFor(ModelId::Edip240);
    const bool cannotTell =
        firmware->contains("eDIP240")
        && !hasCommand(oldest, firmwareVersionIn(*firmware), CommandId::SendInformation);
    const Result<DisplayInformation> information =
        cannotTell ? DisplayInformation{.size = oldest.size, .describesStorage = false}
                   : askForInformation(client);
    if (!information)
        return information.failure();
    const Model *model = modelWithScreen(information->size);
    if (!model)
        return unknownScreen(information->size);
    return DisplayIdentity{.model = model,
                           .firmware = *firmware,
                           .information = *information,
                           .protocol = client.protocol()};
}

Status checkModel(const DisplayIdentity &display, const Model &wanted)
{
    if (display.model != &wanted) {
        return Failure{Tr::tr("the project is for the %1, but this is an %2; nothing was written")
                           .arg(wanted.name, display.model->name)};
    }
    return Done{};
}

} // namespace edip
