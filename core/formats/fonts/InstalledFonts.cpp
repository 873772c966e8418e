#include "formats/fonts/InstalledFonts.h"

#include <QDirIterator>
#include <QStandardPaths>

namespace edip {
namespace {

QList<InstalledFont> searchFontFolders()
{
    QStringList paths;
    for (const QString &folder : QStandardPaths::standardLocations(QStandardPaths::FontsLocation)) {
        QDirIterator files(folder, {"*.ttf", "*.otf", "*.ttc"}, QDir::Files,
                           QDirIterator::Subdirectories);
        while (files.hasNext())
            paths.append(files.next());
    }
    paths.sort();
    paths.removeDuplicates();

    QList<InstalledFont> ordinary;
    QList<InstalledFont> special;
    for (const QString &path : std::as_const(paths)) {
        if (const Result<Typeface> face = Typeface::open(path))
            (face->isOrdinaryCut() ? ordinary : special)
                .append({face->family(), face->style(), path});
    }
    return ordinary + special;
}

} // namespace

const QList<InstalledFont> &installedFonts()
{
    static const QList<InstalledFont> fonts = searchFontFolders();
    return fonts;
}

const InstalledFont *findFont(const QList<InstalledFont> &fonts, const QString &family,
                              TypefaceStyle style)
{
    // A missing bold or italic can be imitated; an unwanted one cannot be undone.
    const auto cost = [style](const InstalledFont &font) {
        const auto mismatch = [](bool has, bool wants) { return has == wants ? 0 : wants ? 1 : 3; };
        return mismatch(font.style.isBold, style.isBold)
               + mismatch(font.style.isItalic, style.isItalic);
    };
    const InstalledFont *best = nullptr;
    for (const InstalledFont &font : fonts) {
        if (font.family.compare(family, Qt::CaseInsensitive) == 0
            && (!best || cost(font) < cost(*best)))
            best = &font;
    }
    return best;
}

} // namespace edip
