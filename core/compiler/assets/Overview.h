#pragma once

#include "formats/pictures/ImageSet.h"

#include <QImage>

namespace edip {

/// All images of a font or animation in rows of 16, each under its number.
QImage drawOverview(const ImageSet &images);

/// The width of each character, `columns` to a line.
QString listWidths(const Font &font, int columns);

} // namespace edip
