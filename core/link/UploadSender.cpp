#include "link/UploadSender.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"

namespace edip {
namespace {

using Delivery = ProtocolClient::Delivery;

constexpr int MaxTries = 8;

/// Where the record after the one at `start` begins.
qsizetype nextRecord(const Model &model, QByteArrayView file, qsizetype start)
{
    for (qsizetype offset = start; offset < file.size();) {
        const Decoded next = decodeCommand(model, file.sliced(offset));
        if (next.kind == Decoded::Kind::Incomplete)
            break;
        if (offset > start && next.kind == Decoded::Kind::Command
            && next.command.spec->use == CommandUse::UploadOnly)
            return offset;
        offset += next.length;
    }
    return file.size();
}

Result<Delivery> offerRecord(ProtocolClient &client, int packetBytes, const QByteArray &record,
                             const std::function<void(qsizetype)> &progressed)
{
    for (qsizetype offset = 0; offset < record.size(); offset += packetBytes) {
        const QByteArray piece = record.mid(offset, packetBytes);
        Result<Delivery> delivery = client.offer({PacketKind::Data, piece});
        if (!delivery)
            return delivery;
        if (*delivery == Delivery::Unknown) {
            const Status padded =
                client.sendCommands(QByteArray(record.size() - offset, '\0'), packetBytes);
            return padded ? delivery : padded.failure();
        }
        progressed(offset + piece.size());
    }
    return Delivery::Taken;
}

} // namespace

Status sendUpload(ProtocolClient &client, const Model &model, const QByteArray &file,
                  const std::function<void(qsizetype)> &progressed)
{
    int tries = 0;
    for (qsizetype start = 0; start < file.size();) {
        if (++tries > MaxTries)
            return Failure{
                Tr::tr("too many packets get lost; check the cable, or lower the baud rate")};
        const qsizetype end = nextRecord(model, file, start);
        const Result<Delivery> delivery =
            offerRecord(client, model.maxPacketBytes, file.sliced(start, end - start),
                        [&](qsizetype sent) { progressed(start + sent); });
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
