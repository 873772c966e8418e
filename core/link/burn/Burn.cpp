#include "link/burn/Burn.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "link/protocol/Inquiry.h"
#include "link/protocol/Restart.h"
#include "link/protocol/UploadSender.h"

namespace edip {
namespace {

constexpr int MaxFullAttempts = 3;

/// Until then the first packets say too little about the speed.
constexpr Milliseconds SpeedKnownAfter{1000};

/// By the display's own check.
bool isIntact(const DisplayInformation &display)
{
    return display.usedBytes > 0 && display.storageCrc == display.expectedStorageCrc;
}

bool isUnchanged(const DisplayInformation &before, const DisplayInformation &after)
{
    return before.usedBytes == after.usedBytes && before.storageCrc == after.storageCrc
           && before.expectedStorageCrc == after.expectedStorageCrc;
}

qsizetype capacityOf(const DisplayIdentity &display)
{
    const int kilobytes = display.information.storageKilobytes;
    return kilobytes > 0 ? kilobytes * 1024 : display.model->storageBytes;
}

Failure unverified(const QString &cause)
{
    return {Tr::tr("sent, not verified: %1").arg(cause)};
}

Failure unknownChecksum(const DisplayInformation &found, const MemorySummary &expected)
{
    return unverified(Tr::tr("the display finds its memory intact, but reports %1 bytes with "
                             "checksum %2, not %3 bytes with %4")
                          .arg(found.usedBytes)
                          .arg(checksumText(found.storageCrc))
                          .arg(expected.usedBytes)
                          .arg(checksumText(expected.storedCrc)));
}

Failure writeProtected(const Model &model)
{
    return {Tr::tr("verification failed: the display still holds its old project. Its write "
                   "protection seems to be on; %1")
                .arg(model.storage == StorageKind::Eeprom
                         ? Tr::tr("pin 19 (EEP_WP) must not be high")
                         : Tr::tr("pin 19 (WP) must not be low"))};
}

Failure mismatch(const DisplayInformation &found, const MemorySummary &expected)
{
    return {Tr::tr("verification failed: the display holds %1 bytes with checksum %2, not %3 "
                   "bytes with %4, so its project is damaged. Check the cable, and burn again")
                .arg(found.usedBytes)
                .arg(checksumText(found.storageCrc))
                .arg(expected.usedBytes)
                .arg(checksumText(expected.storedCrc))};
}

/// Where else a display on a bus may be after this project has started: at an address that the
/// project gives it, or at that of its pins, which is 0 wherever `#KA` has worked.
QList<int> addressesAfterRestart(const Upload &upload)
{
    QList<int> addresses;
    const Result<FlashImage> image = readImage(*upload.model, upload.memory, upload.layout);
    for (const FlashObject &macro : image ? image->objects() : std::vector<FlashObject>()) {
        if (!isMacro(macro.key.kind))
            continue;
        for (const Command &command : decodeCommands(*upload.model, macro.data)) {
            if (command.id() == CommandId::SetBusAddress)
                addresses.append(command.number(0));
        }
    }
    return addresses.isEmpty() ? QList<int>{0} : addresses;
}

/// What brings a display from one image to another.
struct Changes {
    Upload target;
    QByteArray file;
};

class Burning
{
public:
    Burning(ProtocolClient &client, const DisplayIdentity &display, const Upload &upload,
            const BurnOptions &options, const BurnListener &listener)
        : m_client(client)
        , m_display(display)
        , m_upload(upload)
        , m_options(options)
        , m_listener(listener)
        , m_address(client.address())
        , m_otherAddresses(m_address ? addressesAfterRestart(upload) : QList<int>())
    {}

    Result<BurnOutcome> run(const QByteArray &file)
    {
        if (!m_options.verifies || !m_display.information.describesStorage)
            return sendUnverified(file);
        const std::optional<FlashMemory> held =
            m_options.history ? m_options.history->find(*m_upload.model, m_display.information)
                              : std::nullopt;
        const auto looksLikeHeld = [&](const Upload &target) {
            return held && *held != target.memory
                   && fingerprintOf(target).matches(m_display.information);
        };
        if (const std::optional<Changes> changes =
                held && !m_options.sendsAll ? std::optional(changesFrom(*held)) : std::nullopt;
            changes && !looksLikeHeld(changes->target)) {
            m_progress.sendsChangesOnly = true;
            const Result<DisplayInformation> found = sendAndAsk(changes->file);
            if (!found)
                return found.failure();
            if (fingerprintOf(changes->target).matches(*found))
                return finish(changes->target);
            m_progress.sendsChangesOnly = false;
            ++m_progress.attempt;
        }
        if (const Status spoilt = held && looksLikeHeld(m_upload) ? spoilChecksum(*held) : Done{};
            !spoilt)
            return spoilt.failure();
        return sendAll(file);
    }

private:
    static Fingerprint fingerprintOf(const Upload &upload)
    {
        return {*upload.model, upload.memory};
    }

    /// The built image itself, unless it takes fewer bytes to leave the objects where they are.
    Changes changesFrom(const FlashMemory &held) const
    {
        const Model &model = *m_upload.model;
        Changes exact{m_upload, encodeChanges(m_upload, held)};
        const std::optional<FlashMemory> memory =
            m_options.rearrangesIn
                ? layOutOver(model, m_upload.memory, *m_options.rearrangesIn, held)
                : std::nullopt;
        if (!memory || storageNeeded(model, *memory) > capacityOf(m_display))
            return exact;
        Changes rearranged{m_upload};
        rearranged.target.memory = *memory;
        rearranged.file = encodeChanges(rearranged.target, held);
        return rearranged.file.size() < exact.file.size() ? rearranged : exact;
    }

    Result<BurnOutcome> sendAll(const QByteArray &file)
    {
        const DisplayInformation &before = m_display.information;
        const Fingerprint expected = fingerprintOf(m_upload);
        for (int attempts = 1;; ++attempts, ++m_progress.attempt) {
            const Result<DisplayInformation> found = sendAndAsk(file);
            if (!found)
                return found.failure();
            if (expected.matches(*found))
                return finish(m_upload);

            // A line's faults can leave an empty display empty once, but hardly every time.
            const bool isLast = attempts == MaxFullAttempts;
            if (isUnchanged(before, *found)
                && (isIntact(before) || (before.usedBytes == 0 && isLast)))
                return writeProtected(*m_upload.model);
            if (isIntact(*found))
                return unknownChecksum(*found, expected.summary());
            if (isLast)
                return mismatch(*found, expected.summary());
        }
    }

    Result<BurnOutcome> sendUnverified(const QByteArray &file)
    {
        const Status sent = send(file);
        if (const Status restarted = sent ? awaitRestart(m_client, m_otherAddresses) : sent;
            !restarted)
            return restarted.failure();
        BurnOutcome outcome = outcomeOf(m_upload);
        if (m_options.verifies)
            outcome.whyUnverified = Tr::tr("firmware before V1.4 does not tell its checksum");
        return outcome;
    }

    BurnOutcome outcomeOf(const Upload &burnt) const
    {
        return {.usedBytes = burnt.memory.size(),
                .capacity = capacityOf(m_display),
                .last = m_progress};
    }

    /// For a display whose other project has the checksum of the new one, so that verifying would
    /// prove nothing.
    Status spoilChecksum(const FlashMemory &held)
    {
        Upload spoilt{m_upload.model, {}, held};
        spoilt.memory.system.back() = static_cast<char>(~held.system.back());
        const Result<DisplayInformation> found = sendAndAsk(encodeChanges(spoilt, held));
        if (!found)
            return found.failure();
        return fingerprintOf(m_upload).matches(*found) ? Status(writeProtected(*m_upload.model))
                                                       : Done{};
    }

    Status send(const QByteArray &file)
    {
        // Who answers at another address after a restart may be another display.
        if (m_client.address() != m_address)
            return unverified(Tr::tr("the display at the address %1 does not hold the project")
                                  .arg(m_client.address().value_or(0)));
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

    Result<DisplayInformation> sendAndAsk(const QByteArray &file)
    {
        if (const Status sent = send(file); !sent)
            return sent.failure();
        m_progress.stage = BurnProgress::Stage::Verifying;
        report();
        const Status paused = awaitRestart(m_client, m_otherAddresses);
        Result<DisplayInformation> found = paused ? askForInformation(m_client) : paused.failure();
        return found ? std::move(found) : unverified(found.message());
    }

    Result<BurnOutcome> finish(const Upload &burnt)
    {
        if (m_options.history)
            m_options.history->remember(burnt);

        // Our questions have stopped the project's automatic macros and taken its first replies.
        m_client.takeEvents();
        if (const Status restarted = restartDisplay(m_client, *m_upload.model, m_otherAddresses);
            !restarted) {
            return Failure{Tr::tr("the project is stored and verified, but the display must be "
                                  "restarted by hand: %1")
                               .arg(restarted.message())};
        }
        BurnOutcome outcome = outcomeOf(burnt);
        outcome.isVerified = true;
        return outcome;
    }

    void report() const
    {
        if (m_listener)
            m_listener(m_progress);
    }

    ProtocolClient &m_client;
    const DisplayIdentity &m_display;
    const Upload &m_upload;
    const BurnOptions &m_options;
    const BurnListener &m_listener;
    std::optional<int> m_address; ///< On a bus, before the burn.
    QList<int> m_otherAddresses;
    BurnProgress m_progress;
};

} // namespace

Status checkFit(const DisplayIdentity &display, const Upload &upload, const BurnOptions &options)
{
    const qsizetype needed = storageNeeded(*upload.model, upload.memory);
    if (Status same = checkModel(display, *upload.model); !same || needed <= capacityOf(display))
        return same;
    if (display.information.storageKilobytes > 0) {
        return Failure{Tr::tr("the project does not fit: it needs %1 bytes, but this display's "
                              "memory has %2; nothing was written")
                           .arg(needed)
                           .arg(capacityOf(display))};
    }
    if (!options.verifies)
        return Done{};
    return Failure{Tr::tr("the project may not fit: it needs %1 bytes, and this firmware does not "
                          "tell whether the memory has more than the usual %2; nothing was "
                          "written. If it has, use 'edip burn --no-verify'")
                       .arg(needed)
                       .arg(capacityOf(display))};
}

Result<BurnOutcome> burn(ProtocolClient &client, const QByteArray &uploadFile,
                         const BurnOptions &options, const BurnListener &listener)
{
    // The tables are not checked: a vendor's file may have them where we do not expect.
    Result<Upload> upload = decodeUpload(uploadFile);
    if (const Status intact = upload
                                  ? checkIntegrity(summariseMemory(*upload->model, upload->memory))
                                  : upload.failure();
        !intact)
        return intact.failure();
    upload->layout = options.rearrangesIn.value_or(FlashLayout());

    const Result<DisplayIdentity> display = identifyDisplay(client);
    if (const Status fits = display ? checkFit(*display, *upload, options) : display.failure();
        !fits)
        return fits.failure();
    return Burning(client, *display, *upload, options, listener).run(uploadFile);
}

} // namespace edip
