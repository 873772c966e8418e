#pragma once

#include "device/Result.h"
#include "formats/flash/FlashImage.h"

namespace edip {

/// A table entry of a memory image.
struct StoredObject {
    ObjectKey key;
    int offset = 0;
    std::optional<int> length; ///< Without one, the object reaches to the next.
};

/// Puts the objects into `area` from `start` on, and returns their offsets; see placePieces().
/// `former` is what the area's tables held.
std::vector<qsizetype> placeObjects(QByteArray &area, qsizetype start,
                                    const std::vector<FlashObject> &objects,
                                    const std::vector<StoredObject> &former);

/// In the order in which they lie in `area`.
Result<std::vector<ObjectView>> viewStoredObjects(QByteArrayView area,
                                                  std::vector<StoredObject> objects);

} // namespace edip
