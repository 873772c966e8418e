#include "formats/fonts/InstalledFonts.h"

#include <QDirIterator>
#include <QStandardPaths>

#ifdef EDIP_HAS_FONTCONFIG
#include <fontconfig/fontconfig.h>
#endif

namespace edip {
namespace {

/// Fontconfig is asked only for its folders: as most systems set it up, it hides bitmap fonts.
QStringList fontFolders()
{
    QStringList folders = QStandardPaths::standardLocations(QStandardPaths::FontsLocation);
#ifdef EDIP_HAS_FONTCONFIG
    if (FcConfig *config = FcInitLoadConfig()) {
        FcStrList *list = FcConfigGetFontDirs(config);
        while (const FcChar8 *folder = list ? FcStrListNext(list) : nullptr)
            folders.append(QFile::decodeName(reinterpret_cast<const char *>(folder)));
        if (list)
            FcStrListDone(list);
        FcConfigDestroy(config);
    }
#endif
    folders.removeDuplicates();
    return folders;
}

QStringList fontFilesIn(const QStringList &folders)
{
    const QStringList patterns = {"*.ttf", "*.otf", "*.ttc", "*.otc", "*.pfb",    "*.pfa",
                                  "*.otb", "*.bdf", "*.pcf", "*.fon", "*.pcf.gz", "*.fnt"};
    QStringList paths;
    for (const QString &folder : folders) {
        QDirIterator files(folder, patterns, QDir::Files,
                           QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
        while (files.hasNext())
            paths.append(files.next());
    }
    paths.sort();
    paths.removeDuplicates();
    return paths;
}

QString bareName(QString name)
{
    return name.remove(' ').remove('-').toCaseFolded();
}

} // namespace

bool InstalledFont::isCalled(const QString &name) const
{
    const QString wanted = bareName(name);
    return bareName(family) == wanted || std::ranges::count(names, wanted, bareName) > 0;
}

QList<InstalledFont> fontsIn(const QStringList &folders)
{
    QList<InstalledFont> ordinary;
    QList<InstalledFont> special;
    QList<InstalledFont> older;
    for (const QString &path : fontFilesIn(folders)) {
        const Result<Typeface> first = Typeface::open(path);
        const bool isType1 = QFileInfo(path).suffix().startsWith("pf", Qt::CaseInsensitive);
        for (const int index : first ? first->facesOfFile() : QList<int>()) {
            const Result<Typeface> face = index == 0 ? first : Typeface::open(path, index);
            if (!face || face->family().isEmpty())
                continue;
            (isType1 || !face->pixelHeights().isEmpty() ? older
             : face->isOrdinaryCut()                    ? ordinary
                                                        : special)
                .append({face->family(), face->style(), path, index, face->fullName(),
                         face->names(), face->pixelHeights(), face->faceName()});
        }
    }
    return ordinary + special + older;
}

const QList<InstalledFont> &installedFonts()
{
    static const QList<InstalledFont> fonts = fontsIn(fontFolders());
    return fonts;
}

const InstalledFont *findFont(const QList<InstalledFont> &fonts, const QString &name,
                              TypefaceStyle style, int height)
{
    // A missing bold or italic can be imitated; an unwanted one cannot be undone.
    const auto cost = [style, height](const InstalledFont &font) {
        const auto mismatch = [](bool has, bool wants) { return has == wants ? 0 : wants ? 1 : 3; };
        int sizeCost = font.pixelHeights.isEmpty() ? -1 : std::numeric_limits<int>::max();
        for (const int strike : font.pixelHeights)
            sizeCost = std::min(sizeCost, strikeCost(strike, height));
        return std::pair(sizeCost, mismatch(font.style.isBold, style.isBold)
                                       + mismatch(font.style.isItalic, style.isItalic));
    };
    const auto bestOf = [&](const auto &isMeant) {
        const InstalledFont *best = nullptr;
        for (const InstalledFont &font : fonts) {
            if (isMeant(font) && (!best || cost(font) < cost(*best)))
                best = &font;
        }
        return best;
    };
    const InstalledFont *ofFamily = bestOf([&name](const InstalledFont &font) {
        return font.family.compare(name, Qt::CaseInsensitive) == 0;
    });
    return ofFamily ? ofFamily
                    : bestOf([&name](const InstalledFont &font) { return font.isCalled(name); });
}

} // namespace edip
