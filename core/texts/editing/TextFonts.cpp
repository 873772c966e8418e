#include "texts/editing/TextFonts.h"

#include "compiler/sources/StockLibrary.h"
#include "edit/LineEdits.h"
#include "formats/TextFile.h"
#include "formats/fonts/Sfnt.h"

#include <algorithm>

namespace edip {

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

} // namespace edip
