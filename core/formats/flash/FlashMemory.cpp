#include "formats/flash/FlashMemory.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/flash/DataFlashLayout.h"
#include "formats/flash/EepromLayout.h"
#include "formats/pictures/Blh.h"

#include <QStringList>

#include <algorithm>

namespace edip {
namespace {

QString largestObjects(const FlashImage &image)
{
    constexpr std::size_t Named = 3;
    std::vector<FlashObject> objects = image.objects();
    std::ranges::stable_sort(objects, std::greater(),
                             [](const FlashObject &each) { return each.data.size(); });
    objects.resize(std::min(objects.size(), Named));
    QStringList names;
    for (const FlashObject &object : objects)
        names.append(
            Tr::tr("%1 (%n bytes)", nullptr, int(object.data.size())).arg(describe(object.key)));
    return names.join(", ");
}

/// An object without a length seems to reach to the next, so it must not mind what lies between.
bool readsAs(const Model &model, const FlashObject &wanted, const QByteArray *found)
{
    if (!found || *found == wanted.data)
        return found != nullptr;
    if (isMacro(wanted.key.kind) || !found->startsWith(wanted.data))
        return false;

    // Only on the eDIP240 can further bytes mean something: a second picture.
    if (wanted.key.kind != ObjectKind::Picture || model.imageCoding == ImageCoding::G16)
        return true;
    const Result<ImageSet> one = decodeBlh(wanted.data);
    const Result<ImageSet> other = decodeBlh(*found);
    return one && other && *one == *other;
}

/// Objects stay where `held` has them.
Result<FlashMemory> layOutWithinLimits(const Model &model, const FlashImage &image,
                                       const FlashLayout &layout, const FlashMemory &held)
{
    const bool isEeprom = model.storage == StorageKind::Eeprom;
    const FlashMemory memory = isEeprom ? FlashMemory{eeprom::layOut(image, held.system)}
                                        : dataflash::layOut(image, layout, held);
    if (storageNeeded(model, memory) >= model.extendedStorageBytes) {
        return Failure{
            Tr::tr(
                "the project needs %1 bytes, but the %2 has at most %3; the largest items are %4")
                .arg(storageNeeded(model, memory))
                .arg(model.name)
                .arg(model.extendedStorageBytes)
                .arg(largestObjects(image))};
    }
    if (!isEeprom && memory.system.size() > dataflash::DataStart) {
        return Failure{Tr::tr("the tables and system macros need %1 bytes, but have only %2")
                           .arg(memory.system.size())
                           .arg(dataflash::DataStart)};
    }
    return memory;
}

} // namespace

qsizetype storageNeeded(const Model &model, const FlashMemory &memory)
{
    return model.storage == StorageKind::Eeprom ? memory.size()
                                                : dataflash::DataStart + memory.data.size();
}

Result<FlashMemory> layOutImage(const Model &model, const FlashImage &image,
                                const FlashLayout &layout)
{
    return layOutWithinLimits(model, image, layout, {});
}

Status checkIntegrity(const MemorySummary &summary)
{
    if (summary.usedBytes == 0)
        return Failure{Tr::tr("the memory image is missing or cut short")};
    if (!summary.isIntact()) {
        return Failure{Tr::tr("the memory image is damaged: its checksum is %1 instead of %2")
                           .arg(checksumText(summary.actualCrc), checksumText(summary.storedCrc))};
    }
    return Done{};
}

Result<ImageView> viewImage(const Model &model, const FlashMemory &memory,
                            const FlashLayout &layout)
{
    if (const Status intact = checkIntegrity(summariseMemory(model, memory)); !intact)
        return intact.failure();
    const FlashMemory used = usedPart(model, memory);
    const bool isEeprom = model.storage == StorageKind::Eeprom;
    Result<std::vector<ObjectView>> objects =
        isEeprom ? eeprom::view(used.system) : dataflash::view(used, layout);
    if (objects)
        return ImageView{used, isEeprom ? QByteArray() : dataflash::title(used),
                         std::move(*objects)};
    if (isEeprom)
        return objects.failure();
    return Failure{Tr::tr("%1. The checksum is right, so the image may be in another layout, which "
                          "'edip calibrate --from' learns")
                       .arg(objects.message())};
}

Result<FlashImage> readImage(const Model &model, const FlashMemory &memory,
                             const FlashLayout &layout)
{
    const Result<ImageView> view = viewImage(model, memory, layout);
    if (!view)
        return view.failure();
    FlashImage image;
    image.setTitle(view->title);
    for (const ObjectView &object : view->objects)
        image.add({object.key, object.data.toByteArray()});
    return image;
}

FlashMemory usedPart(const Model &model, const FlashMemory &memory)
{
    return model.storage == StorageKind::Eeprom
               ? FlashMemory{memory.system.left(eeprom::summarise(memory.system).usedBytes)}
               : dataflash::usedPart(memory);
}

std::optional<FlashMemory> layOutOver(const Model &model, const FlashMemory &built,
                                      const FlashLayout &layout, const FlashMemory &held)
{
    // Nobody knows how a macro without a length ends; its place may matter.
    const auto endsInDoubt = [&layout](const FlashObject &object) {
        return isMacro(object.key.kind) && !layout.hasLength(object.key.kind);
    };
    const Result<FlashImage> image = readImage(model, built, layout);
    if (!image || std::ranges::any_of(image->objects(), endsInDoubt))
        return std::nullopt;

    const Result<FlashMemory> memory =
        layOutWithinLimits(model, *image, layout, usedPart(model, held));
    if (!memory)
        return std::nullopt;

    const Result<FlashImage> found = readImage(model, *memory, layout);
    const auto isThere = [&](const FlashObject &object) {
        return readsAs(model, object, found->find(object.key));
    };
    if (!found || !std::ranges::all_of(image->objects(), isThere))
        return std::nullopt;
    return *memory;
}

MemorySummary summariseMemory(const Model &model, const FlashMemory &memory)
{
    return model.storage == StorageKind::Eeprom ? eeprom::summarise(memory.system)
                                                : dataflash::summarise(memory);
}

} // namespace edip
