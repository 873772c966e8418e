#include "session/BurnTexts.h"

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
                  "different. The display's own cannot be read back; to keep them, build with a "
                  "copy of the vendor's library.");
}

QString timeLeftText(Milliseconds timeLeft)
{
    const auto seconds = std::chrono::ceil<std::chrono::seconds>(timeLeft).count();
    return Tr::tr("%1:%2 left").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString burnSummary(const Upload &upload, const BurnProgress &last)
{
    const QString use = describeMemoryUse(upload);
    if (last.sendsChangesOnly)
        return Tr::tr("%1; only changes were sent, %2 bytes").arg(use).arg(last.totalBytes);
    return last.attempt > 1 ? Tr::tr("%1; it took %2 attempts").arg(use).arg(last.attempt) : use;
}

} // namespace edip
