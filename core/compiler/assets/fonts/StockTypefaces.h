#pragma once

#include "formats/fonts/Typeface.h"

namespace edip {

/// By its file name in the stock library.
Result<Typeface> openStockTypeface(const QString &name);

/// The file names of those with the most characters, in the order in which they are tried.
QStringList fallbackTypefaces(TypefaceStyle style = {});

/// The first of those that has this character; empty if none has.
QString stockTypefaceWith(char32_t character);

} // namespace edip
