#include "device/Reply.h"

#include "device/Bytes.h"

namespace edip {
namespace {

constexpr int InformationBytes = 21;
constexpr int OldInformationBytes = 14;

} // namespace

QByteArray encodeReply(ReplyKind kind, const QByteArray &payload)
{
    return bytesOf({Escape, static_cast<char>(kind), static_cast<int>(payload.size())}) + payload;
}

QByteArray encodeReply(const DisplayInformation &information)
{
    QByteArray payload;
    for (const int word :
         {information.size.width(), information.size.height(), information.version,
          information.touch, information.romCrc, information.expectedRomCrc,
          information.storageKilobytes, information.storageCrc, information.expectedStorageCrc}) {
        appendNumber(payload, word, 2);
    }
    appendNumber(payload, information.usedBytes, 3);
    return encodeReply(ReplyKind::Information,
                       information.describesStorage ? payload : payload.first(OldInformationBytes));
}

std::optional<DisplayInformation> decodeInformation(QByteArrayView payload)
{
    if (payload.size() != InformationBytes && payload.size() != OldInformationBytes)
        return std::nullopt;
    const QByteArray padded = payload.toByteArray().leftJustified(InformationBytes, '\0');
    const auto word = [&padded](int index) { return numberAt(padded, 2 * index, 2); };
    return DisplayInformation{.size = {word(0), word(1)},
                              .version = word(2),
                              .touch = word(3),
                              .romCrc = word(4),
                              .expectedRomCrc = word(5),
                              .storageKilobytes = word(6),
                              .storageCrc = word(7),
                              .expectedStorageCrc = word(8),
                              .usedBytes = numberAt(padded, 18, 3),
                              .describesStorage = payload.size() == InformationBytes};
}

} // namespace edip
