#pragma once

#include "formats/fonts/Typeface.h"

#include <QList>

#include <functional>

namespace edip {

struct InstalledFont {
    QString family;
    TypefaceStyle style;
    QString path;
    int face = 0;
    QString fullName;
    QStringList names;       ///< All by which systems know it.
    QList<int> pixelHeights; ///< Of a bitmap font.
    QString faceName;        ///< As Typeface::faceName().

    /// Ignores letter case, blanks and hyphens.
    bool isCalled(const QString &name) const;
};

/// The faces in these folders and below: ordinary cuts first, Type 1 and bitmap fonts last.
QList<InstalledFont> fontsIn(const QStringList &folders);

/// The fonts of this computer. The folders are searched once.
const QList<InstalledFont> &installedFonts();

/// Gives fonts as installedFonts() does, and only when they are needed.
using FontSupply = std::function<const QList<InstalledFont> &()>;

/// Of the faces of that family, or else of that name, the nearest to `style`; of a bitmap font's,
/// also to `height`. Null if there is none.
const InstalledFont *findFont(const QList<InstalledFont> &fonts, const QString &name,
                              TypefaceStyle style, int height = 0);

} // namespace edip
