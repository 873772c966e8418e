#pragma once

#include "device/Model.h"
#include "device/Result.h"
#include "formats/flash/Directories.h"
#include "formats/flash/FlashImage.h"

namespace edip {

/// A flash image at its addresses: the bytes that a display really holds.
struct FlashMemory {
    QByteArray system; ///< From address 0. On the eDIP240 this is everything.
    QByteArray data;   ///< The data area of the colour models.

    qsizetype size() const { return system.size() + data.size(); }
    bool operator==(const FlashMemory &) const = default;
};

/// What a display can tell about its memory without looking at the objects.
struct MemorySummary {
    int usedBytes = 0;
    int storedCrc = 0;
    int actualCrc = 0;

    bool isIntact() const { return usedBytes > 0 && storedCrc == actualCrc; }
};

/// The objects of a memory image, left where they lie.
struct ImageView {
    FlashMemory memory; ///< The used part. It keeps the objects' bytes, so it must not be changed.
    QByteArray title;
    std::vector<ObjectView> objects;
};

/// Fails if the image exceeds even the model's extended storage.
Result<FlashMemory> layOutImage(const Model &model, const FlashImage &image,
                                const FlashLayout &layout = {});

/// With the part of the system area that stays unused.
qsizetype storageNeeded(const Model &model, const FlashMemory &memory);

/// Fails if the checksum is wrong or a table points astray. Bytes after the image are ignored.
Result<ImageView> viewImage(const Model &model, const FlashMemory &memory,
                            const FlashLayout &layout);

/// The same with copies of the objects.
Result<FlashImage> readImage(const Model &model, const FlashMemory &memory,
                             const FlashLayout &layout = {});

/// Without what is left of earlier, larger images.
FlashMemory usedPart(const Model &model, const FlashMemory &memory);

/// The objects of `built`, laid out so that a display that holds `held` needs few writes: those
/// that it has keep their addresses. None if they cannot be.
std::optional<FlashMemory> layOutOver(const Model &model, const FlashMemory &built,
                                      const FlashLayout &layout, const FlashMemory &held);

MemorySummary summariseMemory(const Model &model, const FlashMemory &memory);

/// Fails unless isIntact().
Status checkIntegrity(const MemorySummary &summary);

} // namespace edip
