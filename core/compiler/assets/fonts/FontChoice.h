#pragma once

#include "formats/fonts/InstalledFonts.h"

namespace edip {

/// The font of that name, or else the nearest: one with the same metrics, a similar name, or of
/// the same kind. Null only if there are no fonts.
const InstalledFont *chooseFont(const QList<InstalledFont> &fonts, const QString &family,
                                TypefaceStyle style, int height = 0);

} // namespace edip
