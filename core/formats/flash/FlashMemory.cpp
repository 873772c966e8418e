#include "formats/flash/FlashMemory.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/flash/DataFlashLayout.h"
#include "formats/flash/EepromLayout.h"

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
        names.append(Tr::tr("%1 (%2 bytes)").arg(describe(object.key)).arg(object.data.size()));
    return names.join(", ");
}

} // namespace

qsizetype storageNeeded(const Model &model, const FlashMemory &memory)
{
    return model.storage == StorageKind::Eeprom ? memory.size()
                                                : dataflash::DataStart + memory.data.size();
}

Result<FlashMemory> layOutImage(const Model &model, const FlashImage &image,
                                const DirectoryOrder &directories)
{
    const bool isEeprom = model.storage == StorageKind::Eeprom;
    const FlashMemory memory =
        isEeprom ? FlashMemory{eeprom::layOut(image)} : dataflash::layOut(image, directories);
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

Result<FlashImage> readImage(const Model &model, const FlashMemory &memory,
                             const DirectoryOrder &directories)
{
    const MemorySummary summary = summariseMemory(model, memory);
    if (const Status intact = checkIntegrity(summary); !intact)
        return intact.failure();
    if (model.storage == StorageKind::DataFlash)
        return dataflash::read(memory, directories);
    return eeprom::read(QByteArrayView(memory.system).first(summary.usedBytes));
}

MemorySummary summariseMemory(const Model &model, const FlashMemory &memory)
{
    return model.storage == StorageKind::Eeprom ? eeprom::summarise(memory.system)
                                                : dataflash::summarise(memory);
}

} // namespace edip
