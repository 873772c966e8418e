#include "formats/flash/StoredImages.h"

#include "device/Tr.h"
#include "formats/fonts/Fh7.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/Tiles.h"

namespace edip {

Result<ImageSet> decodeStoredImages(const Model &model, const FlashObject &object)
{
    if (model.imageCoding == ImageCoding::Blh)
        return object.key.kind == ObjectKind::Font ? decodeFh7(object.data)
                                                   : decodeBlh(object.data);
    switch (object.key.kind) {
    case ObjectKind::Pattern: return decodePattern(object.data);
    case ObjectKind::Border: return decodeBorder(object.data);
    case ObjectKind::Instrument: return decodeInstrument(object.data);
    default: return decodeG16(object.data);
    }
}

QString describeImages(ObjectKind kind, const ImageSet &images)
{
    const QSize size = images.size();
    if (kind == ObjectKind::Font)
        return Tr::tr("%n pixels high, codes %1..%2", nullptr, size.height())
            .arg(images.firstNumber)
            .arg(images.lastNumber());
    QString text =
        Tr::tr("%1x%2 pixels, %3-bit").arg(size.width()).arg(size.height()).arg(images.depth);
    return images.frames.size() == 1 ? text
                                     : Tr::tr("%1, %2 images").arg(text).arg(images.frames.size());
}

} // namespace edip
