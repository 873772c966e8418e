#include "formats/flash/StoredObjects.h"

#include "device/Tr.h"
#include "formats/flash/Placement.h"

#include <algorithm>

namespace edip {

std::vector<qsizetype> placeObjects(QByteArray &area, qsizetype start,
                                    const std::vector<FlashObject> &objects,
                                    const std::vector<StoredObject> &former)
{
    std::map<ObjectKey, qsizetype> offsetsByKey;
    std::vector<qsizetype> offsets;
    offsets.reserve(former.size());
    for (const StoredObject &object : former)
        offsets.push_back(offsetsByKey[object.key] = object.offset);
    std::vector<Piece> pieces;
    pieces.reserve(objects.size());
    for (const FlashObject &object : objects) {
        const auto found = offsetsByKey.find(object.key);
        pieces.push_back({object.data, found == offsetsByKey.end() ? std::nullopt
                                                                   : std::optional(found->second)});
    }
    return placePieces(area, start, pieces, offsets);
}

Result<std::vector<ObjectView>> viewStoredObjects(QByteArrayView area,
                                                  std::vector<StoredObject> objects)
{
    std::vector<ObjectView> views;
    std::ranges::stable_sort(objects, {}, &StoredObject::offset);
    qsizetype total = 0;
    for (const StoredObject &object : objects) {
        const auto next =
            std::ranges::upper_bound(objects, object.offset, {}, &StoredObject::offset);
        const qsizetype room = (next == objects.end() ? area.size() : next->offset) - object.offset;
        const qsizetype length = object.length.value_or(room);
        total += length;
        if (object.offset < 0 || length < 0 || object.offset + length > area.size()
            || total > 2 * area.size())
            return Failure{Tr::tr("%1 lies outside the memory image").arg(describe(object.key))};
        views.push_back({object.key, area.sliced(object.offset, length)});
    }
    return views;
}

} // namespace edip
