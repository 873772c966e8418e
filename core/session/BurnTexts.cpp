#include "session/BurnTexts.h"

#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/flash/StoredImages.h"

namespace edip {
namespace {

FlashImage imageOrNothing(const Upload &upload, const FlashMemory &memory)
{
    const Result<FlashImage> image = readImage(*upload.model, memory, upload.layout);
    return image ? *image : FlashImage();
}

/// A stand-in that has only gained or lost other characters is still the same font.
bool differInAscii(const Model &model, const FlashObject &one, const FlashObject &other)
{
    const Result<Font> first = decodeStoredImages(model, one);
    const Result<Font> second = decodeStoredImages(model, other);
    for (int code = ' '; first && second && code <= '~'; ++code) {
        const Frame *glyph = first->frame(code);
        const Frame *twin = second->frame(code);
        if (glyph && twin ? *glyph != *twin : glyph != twin)
            return true;
    }
    return !first || !second;
}

QString differenceText(const ObjectDifference &difference)
{
    const QString name = describe(difference.key);
    if (!difference.theirs)
        return Tr::tr("%1 is in the source, but not in the file").arg(name);
    if (!difference.ours)
        return Tr::tr("%1 is in the file, but not in the source").arg(name);
    const QByteArray &ours = *difference.ours;
    const auto same = std::ranges::mismatch(ours, *difference.theirs).in1 - ours.begin();
    return Tr::tr("%1 differs from byte %2 on; we store %n bytes, and the file has %3", nullptr,
                  int(ours.size()))
        .arg(name)
        .arg(same)
        .arg(difference.theirs->size());
}

} // namespace

std::optional<QString> standInNotice(const Upload &upload, const std::vector<ObjectKey> &standIns,
                                     const DisplayInformation &display, const BurnHistory &history)
{
    if (display.describesStorage && display.usedBytes == 0)
        return std::nullopt;
    const std::optional<FlashMemory> memory = history.find(*upload.model, display);
    const FlashImage held = imageOrNothing(upload, memory.value_or(FlashMemory()));
    const FlashImage wanted = imageOrNothing(upload, upload.memory);
    const auto replacesAnother = [&](const ObjectKey &key) {
        const QByteArray *before = held.find(key);
        const QByteArray *after = wanted.find(key);
        return key.kind == ObjectKind::Font && after
               && (!memory
                   || (before && differInAscii(*upload.model, {key, *before}, {key, *after})));
    };
    if (std::ranges::none_of(standIns, replacesAnother))
        return std::nullopt;
    return Tr::tr("This burn replaces the display's fonts with our stand-ins, which look "
                  "different. To keep the display's own, rescue them first, or build with a "
                  "copy of the vendor's library.");
}

bool needsCalibration(LayoutBasis basis, const DisplayIdentity &display)
{
    return basis == LayoutBasis::Guess
           || (basis == LayoutBasis::VirtualDisplay && !display.information.isOfVirtualDisplay());
}

QString timeLeftText(Milliseconds timeLeft)
{
    const auto seconds = std::chrono::ceil<std::chrono::seconds>(timeLeft).count();
    return Tr::tr("%1:%2 left").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString burnSummary(const BurnOutcome &outcome)
{
    const BurnProgress &last = outcome.last;
    const QString use = Tr::tr("%1 of %2 bytes used").arg(outcome.usedBytes).arg(outcome.capacity);
    if (last.sendsChangesOnly)
        return Tr::tr("%1; only changes were sent, %2 bytes").arg(use).arg(last.totalBytes);
    return last.attempt > 1 ? Tr::tr("%1; it took %2 attempts").arg(use).arg(last.attempt) : use;
}

std::optional<QString> latencyNotice(const DisplayIdentity &display)
{
    constexpr Milliseconds Noticeable{8};
    const Milliseconds packet = wireTimeAt(display.baud, display.model->maxPacketBytes);
    if (display.latency < Noticeable || 4 * display.latency < packet)
        return std::nullopt;
    const double factor = static_cast<double>((packet + display.latency).count())
                          / static_cast<double>(packet.count());
    return Tr::tr("the adapter has a latency of %1 ms for each reply, so a burn takes %2 times as "
                  "long as it "
                  "could. Set its latency timer to 1 ms: on Windows in the Device Manager, under "
                  "the port's "
                  "advanced settings; on Linux in /sys/bus/usb-serial/devices/<port>/latency_timer")
        .arg(display.latency.count())
        .arg(factor, 0, 'f', 1);
}

QStringList firmwareNotices(const Upload &upload, FirmwareVersion firmware)
{
    QStringList notices;
    const FlashImage image = imageOrNothing(upload, upload.memory);
    for (const FlashObject &macro : image.objects()) {
        if (!isMacro(macro.key.kind))
            continue;
        for (const Command &command : decodeCommands(*upload.model, macro.data)) {
            if (const std::optional<QString> lack = lackInFirmware(command, firmware))
                notices.append(describe(macro.key) + ": " + *lack);
        }
    }
    notices.removeDuplicates();
    return notices;
}

QStringList differenceTexts(const LearntLayout &learnt, const std::vector<ObjectKey> &standIns)
{
    QStringList lines;
    int standInCount = 0;
    for (const ObjectDifference &difference : learnt.differences) {
        if (difference.theirs && std::ranges::count(standIns, difference.key) > 0)
            ++standInCount;
        else
            lines.append(differenceText(difference));
    }
    if (standInCount > 0) {
        lines.append(
            Tr::tr(
                "fonts, patterns and borders that differ because we build them from stand-ins: %1; "
                "they can be rescued from this file")
                .arg(standInCount));
    }
    return lines;
}

} // namespace edip
