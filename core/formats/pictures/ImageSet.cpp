#include "formats/pictures/ImageSet.h"

#include "device/Tr.h"

#include <algorithm>

namespace edip {

Failure tooLargeAPicture()
{
    return {Tr::tr("the picture is wider or higher than %1 pixels").arg(MaxImageSide)};
}

const Frame *ImageSet::frame(int number) const
{
    if (number < firstNumber || number > lastNumber())
        return nullptr;
    const Frame &found = frames[number - firstNumber];
    return found.pixels.isEmpty() ? nullptr : &found;
}

QSize ImageSet::size() const
{
    QSize largest(0, 0);
    for (const Frame &each : frames)
        largest = largest.expandedTo(each.pixels.size());
    return largest;
}

bool ImageSet::hasEqualWidths() const
{
    return std::ranges::all_of(frames, [widest = size().width()](const Frame &each) {
        return each.pixels.isEmpty() || each.pixels.width() == widest;
    });
}

} // namespace edip
