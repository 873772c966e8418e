#include "texts/editing/TextFonts.h"

#include "compiler/evaluation/Definitions.h"
#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"
#include "formats/TextFile.h"
#include "formats/fonts/Sfnt.h"

#include <algorithm>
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

bool needsUnicode(const CompileResult &build, const QString &text)
{
    const auto hasCode = [&build](QChar each) {
        const auto names = [each](const CodeTable &table) { return table.contains(each); };
        return toWindows1252(each) || std::ranges::any_of(build.symbols.codeTables, names);
    };
    return !std::ranges::all_of(text, hasCode);
}

TextEdits addEastAsianTypeface(const SourceLines &lines)
{
    const QString typeface = "wqy-microhei.ttc";
    const auto isFileOrCharacters = [](const Expression &each) {
        return each.kind == Expression::Kind::FileName || each.kind == Expression::Kind::String
               || each.kind == Expression::Kind::StringConstant;
    };
    TextEdits edits;
    for (const auto &[key, font] : lines.build().sourceMap) {
        const SourceLocation &place = font.definition;
        if (key.kind != ObjectKind::Font || isStockFile(place.file))
            continue;
        const std::vector<Expression> arguments = lines.statementAt(place).arguments;
        if (arguments.size() < 3 || arguments[1].kind != Expression::Kind::FileName
            || !isOutlineFontName(arguments[1].text.section('|', 0, 0))
            || arguments[1].text.contains(typeface, Qt::CaseInsensitive)
            || std::any_of(arguments.begin() + 2, arguments.end(), isFileOrCharacters))
            continue;
        const int end = arguments.back().range.end;
        const TextEdit edit = replacing(place, {end, end}, ", <Typefaces\\" + typeface + '>');
        if (std::ranges::count(edits, edit) == 0)
            edits.push_back(edit);
    }
    return edits;
}

std::optional<Recoding> findRecoding(const CompileResult &before, const CompileResult &after)
{
    if (before.symbols.textMode != TextMode::Vendor || after.symbols.textMode == TextMode::Vendor
        || before.fonts.empty())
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
