#pragma once

#include "formats/pictures/ImageSet.h"

#include <QString>

#include <map>

namespace edip {

using GlyphsByCode = std::map<int, Raster>;

GlyphsByCode glyphsByCode(const Font &font);

/// The text of an FXT font that has `before`, changed so that it has `after`. Only the lines of
/// glyphs that differ are touched, and comments stay.
QString rewriteFxt(const QString &text, const GlyphsByCode &before, const GlyphsByCode &after);

} // namespace edip
