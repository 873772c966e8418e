#include "link/UploadSender.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/flash/UploadFile.h"
#include "link/Inquiry.h"

namespace edip {
namespace {

using Delivery = ProtocolClient::Delivery;
using Progress = std::function<void(qsizetype)>;

constexpr int MaxTries = 8;

/// Without the protocol, bytes are sent in pieces of this size.
constexpr int PieceBytes = 128;

Milliseconds writingTime(qsizetype recordBytes)
{
    return Milliseconds(1000 + recordBytes / 8);
}

/// Where the record after the one at `start` begins.
qsizetype nextRecord(const Model &model, QByteArrayView file, qsizetype start)
{
    const QByteArray restart = restartCommands(model);
    if (file.sliced(start).startsWith(restart))
        return file.size();
    for (qsizetype offset = start; offset < file.size();) {
        const Decoded next = decodeCommand(model, file.sliced(offset));
        if (next.kind == Decoded::Kind::Incomplete)
            break;
        if (offset > start && next.kind == Decoded::Kind::Command
            && (next.command.spec->use == CommandUse::UploadOnly
                || file.sliced(offset).startsWith(restart)))
            return offset;
        offset += next.length;
    }
    return file.size();
}

Result<Delivery> offerRecord(ProtocolClient &client, int packetBytes, const QByteArray &record,
                             const Progress &progressed)
{
    for (qsizetype offset = 0; offset < record.size(); offset += packetBytes) {
        const QByteArray piece = record.mid(offset, packetBytes);
        Result<Delivery> delivery = client.offer({PacketKind::Data, piece});
        if (!delivery)
            return delivery;
        if (*delivery == Delivery::Unknown) {
            const Status filled =
                client.sendCommands(QByteArray(record.size() - offset, RecordFiller), packetBytes);
            return filled ? delivery : filled.failure();
        }
        progressed(offset + piece.size());
    }
    return Delivery::Taken;
}

/// Sends records without the protocol, as fast as the display has proved to take them.
class Pacer
{
public:
    Pacer(ProtocolClient &client, const Model &model)
        : m_client(client)
        , m_model(model)
    {}

    Result<Delivery> offerRecord(const QByteArray &record, const Progress &progressed)
    {
        const Status sent = send(record, progressed);
        const Result<bool> isWhole =
            sent ? hasCaughtUp(m_client, ++m_mark, writingTime(record.size())) : sent.failure();
        if (!isWhole)
            return isWhole.failure();
        if (*isWhole)
            return Delivery::Taken;

        m_rest = std::max(2 * m_rest, FirstRest);
        const Status filled = send(QByteArray(record.size(), RecordFiller), [](qsizetype) {});
        const Result<QByteArray> idle =
            filled ? askForReplies(m_client, m_model, {}) : filled.failure();
        return idle ? Result<Delivery>(Delivery::Unknown) : idle.failure();
    }

private:
    static constexpr Milliseconds FirstRest{6};

    Status send(const QByteArray &bytes, const Progress &progressed)
    {
        for (qsizetype offset = 0; offset < bytes.size(); offset += PieceBytes) {
            const QByteArray piece = bytes.mid(offset, PieceBytes);
            const Status sent = m_client.send({PacketKind::Data, piece});
            if (Status rested = sent ? m_client.pause(m_rest) : sent; !rested)
                return rested;
            progressed(offset + piece.size());
        }
        return Done{};
    }

    ProtocolClient &m_client;
    const Model &m_model;
    Milliseconds m_rest{0}; ///< After each piece.
    int m_mark = 0;
};

/// Repeats nothing after silence, so that a dead line does not keep the user waiting.
Status offerFiller(ProtocolClient &client, int packetBytes, qsizetype count)
{
    for (; count > 0; count -= packetBytes) {
        const Result<Delivery> delivery =
            client.offer({PacketKind::Data, QByteArray(packetBytes, RecordFiller)});
        if (!delivery || *delivery == Delivery::Unknown)
            return delivery ? Status(Done{}) : delivery.failure();
    }
    return Done{};
}

/// Brings the display to the end of a record of which it has taken at least `taken` bytes.
Status leaveRecord(ProtocolClient &client, const Model &model, qsizetype size, qsizetype taken)
{
    // The answer to the last packet may still be on its way.
    const Status paused =
        client.pause(Milliseconds(50) + client.line().wireTime(model.maxPacketBytes));
    Status filled = paused ? offerFiller(client, model.maxPacketBytes, size - taken) : paused;
    if (!filled || client.protocol() == Protocol::Small)
        return filled;

    // Bytes may have been lost while the display was writing.
    const Result<bool> isOut = hasCaughtUp(client, 0, writingTime(size));
    if (!isOut)
        return isOut.failure();
    return *isOut ? Done{} : offerFiller(client, model.maxPacketBytes, size);
}

} // namespace

Status sendUpload(ProtocolClient &client, const Model &model, const QByteArray &file,
                  const std::function<void(qsizetype)> &progressed)
{
    Pacer pacer(client, model);
    int tries = 0;
    for (qsizetype start = 0; start < file.size();) {
        if (++tries > MaxTries)
            return Failure{
                Tr::tr("too many packets get lost; check the cable, or lower the baud rate")};
        const qsizetype end = nextRecord(model, file, start);
        const QByteArray record = file.sliced(start, end - start);
        qsizetype taken = 0;
        const Progress report = [&](qsizetype sent) { progressed(start + (taken = sent)); };

        // No answer would outlast the restart at the end.
        const Result<Delivery> delivery =
            client.protocol() == Protocol::Off && end < file.size()
                ? pacer.offerRecord(record, report)
                : offerRecord(client, model.maxPacketBytes, record, report);
        if (!delivery && client.isCancelled()) {
            const auto leave = [&] { return leaveRecord(client, model, record.size(), taken); };
            if (Status left = client.despiteCancelling(leave); !left)
                return left;
        }
        if (!delivery)
            return delivery.failure();
        if (*delivery == Delivery::Taken) {
            start = end;
            tries = 0;
        }
    }
    return Done{};
}

} // namespace edip
