#include "compiler/assets/fonts/FontChoice.h"

#include "compiler/report/Suggestion.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// Liberation has the metrics of Arial, Times New Roman and Courier New.
QStringList substitutesFor(const QString &family)
{
    const auto mentions = [&family](const char *words) {
        return family.contains(
            QRegularExpression(words, QRegularExpression::CaseInsensitiveOption));
    };
    if (mentions("mono|courier|consol|fixed|terminal|typewriter"))
        return {"Liberation Mono", "Courier New", "DejaVu Sans Mono"};
    if (mentions("times|roman|georgia|garamond|cambria|palatino|antiqua|century|(?<!sans )serif"))
        return {"Liberation Serif", "Times New Roman", "DejaVu Serif"};
    if (mentions("verdana|tahoma|dings|symbol"))
        return {"DejaVu Sans"};
    return {};
}

} // namespace

const InstalledFont *chooseFont(const QList<InstalledFont> &fonts, const QString &family,
                                TypefaceStyle style, int height)
{
    if (const InstalledFont *font = findFont(fonts, family, style, height))
        return font;
    QStringList families;
    for (const InstalledFont &font : fonts) {
        if (font.pixelHeights.isEmpty())
            families.append(font.family);
    }
    families.removeDuplicates();
    const QStringList candidates =
        QStringList{nearestName(family, families)} + substitutesFor(family)
        + QStringList{"Liberation Sans", "Arial", "DejaVu Sans"} + families;
    for (const QString &candidate : candidates) {
        if (const InstalledFont *font =
                candidate.isEmpty() ? nullptr : findFont(fonts, candidate, style, height))
            return font;
    }
    return nullptr;
}

} // namespace edip
