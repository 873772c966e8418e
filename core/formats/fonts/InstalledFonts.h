#pragma once

#include "formats/fonts/Typeface.h"

#include <QList>

#include <functional>

namespace edip {

struct InstalledFont {
    QString family;
    TypefaceStyle style;
    QString path;
};

/// The outline fonts of this computer, the ordinary cuts first. The folders are searched once.
const QList<InstalledFont> &installedFonts();

/// Gives fonts as installedFonts() does, and only when they are needed.
using FontSupply = std::function<const QList<InstalledFont> &()>;

/// The cut of that family that comes nearest to `style`. Null if the family is not there.
const InstalledFont *findFont(const QList<InstalledFont> &fonts, const QString &family,
                              TypefaceStyle style);

} // namespace edip
