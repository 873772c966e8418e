#pragma once

#include "formats/pictures/ImageSet.h"

#include <QByteArray>

namespace edip {

/// A text with the glyphs that it will have, under codes that hold for this sample only.
struct TextSample {
    Font font;
    QByteArray codes;
    int height = 0;
};

} // namespace edip
