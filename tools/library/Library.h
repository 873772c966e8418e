#pragma once

#include "formats/pictures/ImageSet.h"

#include <QMap>
#include <QStringList>

namespace edip::library {

/// Contents by path within the library.
using Files = QMap<QString, QByteArray>;

/// Renders the fonts that `recipes` (fonts.txt) describes. Drawn fonts must be in `files` already.
Status addFonts(const QString &recipes, const QStringList &typefaces, Files &files);

/// As a segment display shows it. Empty for a character that needs other shapes.
Raster segmentGlyph(char32_t character, QSize cell);

enum class Colouring { RainbowOnBlack, Rainbow, RedWithEdge };

/// Makes a colour font of one with a bit for each pixel.
Font coloured(Font font, Colouring colouring);

void addPatterns(Files &files);
void addBorders(Files &files);
void addKeyPictures(Files &files);

} // namespace edip::library
