#include "compiler/text/StringEncoding.h"

#include "formats/Characters.h"
#include "formats/TextFile.h"

namespace edip {
namespace {

QString withoutOddities(const QString &string, const CodeTable &table)
{
    QString plain;
    for (const char32_t character : string.toUcs4()) {
        const QString written = textOf(character);
        if (table.contains(written.front())
            || (!isSpecialBlank(character) && !isInvisible(character)))
            plain += written;
        else if (isSpecialBlank(character))
            plain += ' ';
    }
    return plain;
}

} // namespace

CodedText encodeString(const QString &string, const CodeTable &table, TextMode mode)
{
    const auto isAscii = [](QChar each) { return each.unicode() < 0x80; };
    const QString characters =
        std::ranges::all_of(string, isAscii)
            ? string
            : (mode == TextMode::Unicode ? withoutOddities(string, table) : string)
                  .normalized(QString::NormalizationForm_C);
    CodedText text;
    text.reserve(characters.size());
    for (qsizetype i = 0; i < characters.size(); ++i) {
        const QChar each = characters[i];
        if (const auto named = table.constFind(each); named != table.cend()) {
            text.append({each.unicode(), *named,
                         each.isSurrogate() ? CodeOrigin::Number : CodeOrigin::Table});
        } else if (each.isHighSurrogate() && i + 1 < characters.size()) {
            text.append({QChar::surrogateToUcs4(each, characters[++i]), 0, CodeOrigin::Chosen});
        } else if (const std::optional<char> code = toWindows1252(each);
                   code && (isAscii(each) || mode == TextMode::Vendor)) {
            text.append({each.unicode(), *code, CodeOrigin::Plain});
        } else {
            text.append({each.unicode(), 0, CodeOrigin::Chosen});
        }
    }
    return text;
}

} // namespace edip
