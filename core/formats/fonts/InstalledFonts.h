#pragma once

#include "formats/fonts/Typeface.h"

#include <QList>

namespace edip {

struct InstalledFont {
    QString family;
    TypefaceStyle style;
    QString path;
};

/// The outline fonts of this computer, the ordinary cuts first. The folders are searched once.
const QList<InstalledFont> &installedFonts();

/// The cut of that family that comes nearest to `style`. Null if the family is not there.
const InstalledFont *findFont(const QList<InstalledFont> &fonts, const QString &family,
                              TypefaceStyle style);

} // namespace edip
