#pragma once

#include "formats/fonts/Typeface.h"

namespace edip {

/// By its file name in the stock library.
Result<Typeface> openStockTypeface(const QString &name);

/// The file names of those with the most characters, in the order in which they are tried.
QStringList fallbackTypefaces(TypefaceStyle style = {});

/// The first of those that has this character; empty if none has.
QString stockTypefaceWith(char32_t character);

/// The Noto Sans that has this cluster, in bold if that is wanted and there. They are for
/// the scripts that need shaping.
std::optional<Typeface> stockTypefaceForScript(const Cluster &cluster, bool isBold);

} // namespace edip
