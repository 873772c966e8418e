#include "link/protocol/UploadSender.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/flash/UploadFile.h"
#include "link/protocol/Inquiry.h"

namespace edip {
namespace {

using Delivery = ProtocolClient::Delivery;
using Progress = std::function<void(qsizetype)>;

constexpr int MaxTries = 8;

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
        const Status filled = sendFiller(record.size());
        const Result<QByteArray> idle =
            filled ? askForReplies(m_client, m_model, {}) : filled.failure();
        return idle ? Result<Delivery>(Delivery::Unknown) : idle.failure();
    }

    /// Sends the filler for a cancelled record; slowly and in full if the display has lost some.
    Status leaveRecord(qsizetype size, qsizetype missing)
    {
        const Status filled = sendFiller(missing);
        const Result<bool> isOut =
            filled ? hasCaughtUp(m_client, ++m_mark, writingTime(size)) : filled.failure();
        if (!isOut)
            return isOut.failure();
        m_rest = std::max(2 * m_rest, SafeRest);
        return *isOut ? Done{} : sendFiller(size);
    }

private:
    static constexpr int PieceBytes = 128;
    static constexpr Milliseconds FirstRest{6};
    static constexpr Milliseconds SafeRest{24};

    Status sendFiller(qsizetype count)
    {
        return send(QByteArray(count, RecordFiller), [](qsizetype) {});
    }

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

/// Sends the filler for a cancelled record. It repeats nothing after silence, so that a dead line
/// does not keep the user waiting.
Status leaveRecord(ProtocolClient &client, int packetBytes, qsizetype missing)
{
    // The answer to the last packet may still be on its way.
    if (Status paused = client.pause(Milliseconds(50) + client.line().wireTime(packetBytes));
        !paused)
        return paused;
    for (; missing > 0; missing -= packetBytes) {
        const Result<Delivery> delivery =
            client.offer({PacketKind::Data, QByteArray(packetBytes, RecordFiller)});
        if (!delivery || *delivery == Delivery::Unknown)
            return delivery ? Status(Done{}) : delivery.failure();
    }
    return Done{};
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
            const auto leave = [&] {
                const qsizetype missing = record.size() - taken;
                return client.protocol() == Protocol::Off
                           ? pacer.leaveRecord(record.size(), missing)
                           : leaveRecord(client, model.maxPacketBytes, missing);
            };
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
