#include "link/Burn.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/UploadFile.h"
#include "link/Inquiry.h"

namespace edip {
namespace {

/// The upload file pauses for 200 ms before it restarts the display.
constexpr Milliseconds RestartTime{300};

Status verify(ProtocolClient &client, const Upload &upload)
{
    const auto unverified = [](const QString &cause) {
        return Failure{Tr::tr("the file was sent, but could not be verified: %1").arg(cause)};
    };
    if (const Status paused = client.pause(RestartTime); !paused)
        return unverified(paused.message());
    const Result<DisplayInformation> found = askForInformation(client);
    if (!found)
        return unverified(found.message());

    const MemorySummary expected = summariseMemory(*upload.model, upload.memory);
    if (found->storageCrc != expected.storedCrc || found->usedBytes != expected.usedBytes) {
        return Failure{Tr::tr("verification failed: the display holds %1 bytes with checksum %2, "
                              "not %3 bytes with %4; check its write protection and burn again")
                           .arg(found->usedBytes)
                           .arg(checksumText(found->storageCrc))
                           .arg(expected.usedBytes)
                           .arg(checksumText(expected.storedCrc))};
    }

    // Our questions have stopped the project's automatic macros and taken its first replies.
    return client.send({PacketKind::Data, restartRecord(*upload.model)});
}

} // namespace

Status burn(ProtocolClient &client, const QByteArray &uploadFile, const BurnOptions &options,
            const BurnListener &listener)
{
    const Result<Upload> upload = decodeIntactUpload(uploadFile);
    if (!upload)
        return upload.failure();
    if (Status selected = options.busAddress ? client.select(*options.busAddress) : Done{};
        !selected)
        return selected;

    BurnProgress progress{.totalBytes = uploadFile.size()};
    while (progress.sentBytes < progress.totalBytes) {
        const QByteArray piece = uploadFile.mid(progress.sentBytes, upload->model->maxPacketBytes);
        if (Status sent = client.send({PacketKind::Data, piece}); !sent) {
            if (progress.sentBytes == 0)
                return sent;
            return Failure{
                Tr::tr("%1. Only %2 of %3 bytes were sent: restart the display and burn again")
                    .arg(sent.message(), QString::number(progress.sentBytes),
                         QString::number(progress.totalBytes))};
        }
        progress.sentBytes += piece.size();
        if (listener)
            listener(progress);
    }
    if (!options.verifies)
        return Done{};

    progress.stage = BurnProgress::Stage::Verifying;
    if (listener)
        listener(progress);
    return verify(client, *upload);
}

} // namespace edip
