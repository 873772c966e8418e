#pragma once

#include "compiler/Compiler.h"

#include <QImage>

namespace edip {

/// A stored object as the display shows it with its default colours: a sample for a font, a few
/// tiles for a pattern, else the first frame. Null for a string, a macro or a failed asset.
QImage assetPicture(const CompileResult &build, const ObjectKey &key);

/// On the paper that suits the font.
QImage textPicture(const Font &font, QByteArrayView text);

/// White, or the background that a smooth font is made for, which is its transparent colour.
QRgb paperOf(const Font &font);

/// Such as "24x24 pixels, 8-bit, 640 bytes", or the text of a string.
QString assetSummary(const CompileResult &build, const ObjectKey &key);

} // namespace edip
