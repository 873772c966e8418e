#include "formats/FlashMemory.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/EepromLayout.h"

namespace edip {

Result<FlashMemory> layOutImage(const Model &model, const FlashImage &image)
{
    const FlashMemory memory{eeprom::layOut(image), {}};
    if (memory.size() >= model.extendedStorageBytes) {
        return Failure{Tr::tr("the project needs %1 bytes, but the %2 has at most %3")
                           .arg(memory.size())
                           .arg(model.name)
                           .arg(model.extendedStorageBytes)};
    }
    return memory;
}

Result<FlashImage> readImage(const Model &model, const FlashMemory &memory)
{
    const MemorySummary summary = summariseMemory(model, memory);
    if (summary.usedBytes == 0)
        return Failure{Tr::tr("the memory image is missing or cut short")};
    if (!summary.isIntact()) {
        return Failure{Tr::tr("the memory image is damaged: its checksum is %1 instead of %2")
                           .arg(checksumText(summary.actualCrc), checksumText(summary.storedCrc))};
    }
    return eeprom::read(QByteArrayView(memory.system).first(summary.usedBytes));
}

MemorySummary summariseMemory(const Model & /*model*/, const FlashMemory &memory)
{
    return eeprom::summarise(memory.system);
}

} // namespace edip
