#include "texts/editing/Recoding.h"

#include "compiler/evaluation/Definitions.h"
#include "device/Tr.h"

#include <set>

namespace edip {
namespace {

/// By the number of the font: the codes that had a glyph, and have another or none on some page.
std::map<int, std::set<int>> changedCodes(const CompileResult &before, const CompileResult &after)
{
    std::map<int, std::set<int>> changed;
    for (const auto &[key, font] : after.assets) {
        const SharedAsset *old =
            key.kind == ObjectKind::Font ? findOnPage(before.assets, key) : nullptr;
        if (!old || !*old || !font)
            continue;
        const Font &oldFont = (*old)->images;
        for (int code = oldFont.firstNumber; code <= oldFont.lastNumber(); ++code) {
            const Frame *was = oldFont.frame(code);
            const Frame *is = font->images.frame(code);
            if (was && (!is || *is != *was))
                changed[key.number].insert(code);
        }
    }
    return changed;
}

QString listOfCodes(const std::set<int> &codes)
{
    constexpr int MostNamed = 12;
    QStringList names;
    for (const int code : codes)
        names.append(QString::asprintf("$%02X", code));
    return names.mid(0, MostNamed).join(", ") + (names.size() > MostNamed ? ", …" : "");
}

} // namespace

std::optional<Recoding> findRecoding(const CompileResult &before, const CompileResult &after)
{
    if (before.symbols.textMode == after.symbols.textMode || before.fonts.empty())
        return std::nullopt;
    Recoding recoding{
        .consequence = Tr::tr("this adds 'Unicode: 1', which re-codes the fonts to fit the "
                              "project's texts, now and as these change. If your firmware sends "
                              "texts of its own, their codes from 127 up may then show other "
                              "characters"),
        .remedy = Tr::tr(
            "plain ASCII is safe. To keep another code that the firmware sends, name its "
            "character in a code table, as in 'ä' = $E4 after 'CodeTable: 1'. Or name it "
            "in a line such as Characters: \"ä\", and let the firmware take its code from the "
            "host header")};
    for (const auto &[font, codes] : changedCodes(before, after))
        recoding.fonts.append(Tr::tr("font %1 changes at %2").arg(font).arg(listOfCodes(codes)));
    return recoding;
}

} // namespace edip
