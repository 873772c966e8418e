#include "link/Burn.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "link/Bus.h"
#include "link/Discovery.h"
#include "link/Inquiry.h"
#include "link/UploadSender.h"

namespace edip {
namespace {

/// The upload file pauses for 200 ms before it restarts the display.
constexpr Milliseconds RestartTime{300};
constexpr int MaxFullAttempts = 3;

/// Until then the first packets say too little about the speed.
constexpr Milliseconds SpeedKnownAfter{1000};

bool holds(const DisplayInformation &display, const MemorySummary &image)
{
    return display.usedBytes == image.usedBytes && display.storageCrc == image.storedCrc
           && display.expectedStorageCrc == image.storedCrc;
}

MemorySummary summaryOf(const DisplayInformation &display)
{
    return {display.usedBytes, display.expectedStorageCrc, display.storageCrc};
}

Failure unverified(const QString &cause)
{
    return {Tr::tr("the file was sent, but could not be verified: %1").arg(cause)};
}

Failure writeProtected(const Model &model)
{
    return {Tr::tr("verification failed: the display still holds its old project. Its write "
                   "protection seems to be on; %1")
                .arg(model.isMonochrome() ? Tr::tr("pin 19 (EEP_WP) must not be high")
                                          : Tr::tr("pin 19 (WP) must not be low"))};
}

Failure mismatch(const DisplayInformation &found, const MemorySummary &expected)
{
    return {Tr::tr("verification failed: the display holds %1 bytes with checksum %2, not %3 "
                   "bytes with %4, so its project is damaged. Check the cable and that the "
                   "project fits its %5 kB, and burn again")
                .arg(found.usedBytes)
                .arg(checksumText(found.storageCrc))
                .arg(expected.usedBytes)
                .arg(checksumText(expected.storedCrc))
                .arg(found.storageKilobytes)};
}

/// Where a display on a bus may be after this project has started: at its old address, at one that
/// the project gives it, or at that of its pins, which is 0 wherever `#KA` has worked.
QList<int> addressesAfterRestart(const Upload &upload, int oldAddress)
{
    QList<int> addresses = {oldAddress};
    const Result<FlashImage> image = readImage(*upload.model, upload.memory);
    for (const FlashObject &macro : image ? image->objects() : std::vector<FlashObject>()) {
        for (QByteArrayView rest = macro.data; isMacro(macro.key.kind);) {
            const Decoded next = decodeCommand(*upload.model, rest);
            if (next.kind == Decoded::Kind::Incomplete)
                break;
            if (next.kind == Decoded::Kind::Command
                && next.command.id() == CommandId::SetBusAddress)
                addresses.append(next.command.number(0));
            rest = rest.sliced(next.length);
        }
    }
    return addresses.size() > 1 ? addresses : QList<int>{oldAddress, 0};
}

class Burning
{
public:
    Burning(ProtocolClient &client, const Upload &upload, const BurnOptions &options,
            const BurnListener &listener)
        : m_client(client)
        , m_upload(upload)
        , m_options(options)
        , m_listener(listener)
        , m_expected(summariseMemory(*upload.model, upload.memory))
    {}

    Status run(const QByteArray &file, const DisplayInformation &before)
    {
        if (!m_options.verifies)
            return send(file);
        std::optional<FlashMemory> held =
            m_options.history ? m_options.history->find(*m_upload.model, before) : std::nullopt;
        if (held && holds(before, m_expected) && *held != m_upload.memory) {
            if (Status spoilt = spoilChecksum(*std::exchange(held, std::nullopt)); !spoilt)
                return spoilt;
        }
        std::optional<QByteArray> changes = held && !m_options.sendsAll
                                                ? std::optional(encodeChanges(m_upload, *held))
                                                : std::nullopt;
        for (int fullAttempts = 0;; ++m_progress.attempt) {
            m_progress.sendsChangesOnly = changes.has_value();
            if (Status sent = send(changes.value_or(file)); !sent)
                return sent;
            const Result<DisplayInformation> found = askAfterRestart();
            if (!found)
                return unverified(found.message());
            if (holds(*found, m_expected))
                return finish();
            if (std::exchange(changes, std::nullopt))
                continue;
            if (summaryOf(before).isIntact() && holds(*found, summaryOf(before)))
                return writeProtected(*m_upload.model);
            if (++fullAttempts == MaxFullAttempts)
                return mismatch(*found, m_expected);
        }
    }

private:
    /// For a display whose other project has the checksum of the new one, so that verifying would
    /// prove nothing.
    Status spoilChecksum(const FlashMemory &held)
    {
        Upload spoilt{m_upload.model, {}, held};
        spoilt.memory.system.back() = static_cast<char>(~held.system.back());
        const Status sent = send(encodeChanges(spoilt, held));
        const Result<DisplayInformation> found = sent ? askAfterRestart() : sent.failure();
        if (!found)
            return found.failure();
        return holds(*found, m_expected) ? Status(writeProtected(*m_upload.model)) : Done{};
    }

    /// On a bus, a restart deselects the display.
    Status awaitRestart()
    {
        constexpr int Knocks = 8;
        Status paused = m_client.pause(RestartTime);
        if (!paused || !m_client.address())
            return paused;
        for (const int address : addressesAfterRestart(m_upload, *m_client.address())) {
            for (int knock = 0; knock < Knocks; ++knock) {
                const Result<bool> answers = reachOnBus(m_client, address, RestartTime);
                if (!answers || *answers)
                    return answers ? Status(Done{}) : answers.failure();
            }
        }
        return Failure{Tr::tr("after its restart the display no longer answers at its address")};
    }

    Status send(const QByteArray &file)
    {
        m_progress.stage = BurnProgress::Stage::Sending;
        m_progress.totalBytes = file.size();
        const Milliseconds start = m_client.now();
        const auto progressed = [&](qsizetype sent) {
            const Milliseconds elapsed = m_client.now() - start;
            const qsizetype left = file.size() - sent;
            m_progress.sentBytes = sent;
            m_progress.timeLeft = elapsed < SpeedKnownAfter || sent == 0
                                      ? m_client.line().wireTime(left)
                                      : Milliseconds(elapsed * left / sent);
            report();
        };
        progressed(0);
        const Status sent = sendUpload(m_client, *m_upload.model, file, progressed);
        if (sent)
            return Done{};
        return Failure{Tr::tr("%1. Only %2 of %3 bytes were sent, so the display's project may be "
                              "damaged: burn again. If the display no longer answers, switch it "
                              "on with its DPOM pin low")
                           .arg(sent.message(), QString::number(m_progress.sentBytes),
                                QString::number(m_progress.totalBytes))};
    }

    Result<DisplayInformation> askAfterRestart()
    {
        m_progress.stage = BurnProgress::Stage::Verifying;
        report();
        const Status paused = awaitRestart();
        Result<DisplayInformation> found = paused ? askForInformation(m_client) : paused.failure();
        if (found && !found->describesStorage)
            return Failure{Tr::tr("firmware before V1.4 does not tell its checksum")};
        return found;
    }

    Status finish()
    {
        if (m_options.history)
            m_options.history->remember(m_upload);

        // Our questions have stopped the project's automatic macros and taken its first replies.
        m_client.takeEvents();
        const Status restarted =
            m_client.send({PacketKind::Data, restartCommands(*m_upload.model)});
        if (restarted)
            return m_client.address() ? awaitRestart() : Done{};
        return Failure{Tr::tr("the project is stored and verified, but the display must be "
                              "restarted by hand: %1")
                           .arg(restarted.message())};
    }

    void report() const
    {
        if (m_listener)
            m_listener(m_progress);
    }

    ProtocolClient &m_client;
    const Upload &m_upload;
    const BurnOptions &m_options;
    const BurnListener &m_listener;
    MemorySummary m_expected;
    BurnProgress m_progress;
};

} // namespace

Status burn(ProtocolClient &client, const QByteArray &uploadFile, const BurnOptions &options,
            const BurnListener &listener)
{
    // The tables are not checked: a vendor's file may have them where we do not expect.
    const Result<Upload> upload = decodeUpload(uploadFile);
    if (Status intact = upload ? checkIntegrity(summariseMemory(*upload->model, upload->memory))
                               : upload.failure();
        !intact)
        return intact;

    const Result<bool> selected =
        options.busAddress ? client.trySelect(*options.busAddress, RestartTime) : true;
    const Result<DisplayIdentity> before = selected ? identifyDisplay(client) : selected.failure();
    if (Status fits = before ? checkModel(*before, *upload->model) : before.failure(); !fits)
        return fits;
    return Burning(client, *upload, options, listener).run(uploadFile, before->information);
}

} // namespace edip
