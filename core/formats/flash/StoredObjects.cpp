#include "formats/flash/StoredObjects.h"

#include "device/Tr.h"

#include <algorithm>

namespace edip {

Status addStoredObjects(FlashImage &image, QByteArrayView area, std::vector<StoredObject> objects)
{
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
        image.add({object.key, area.sliced(object.offset, length).toByteArray()});
    }
    return Done{};
}

} // namespace edip
