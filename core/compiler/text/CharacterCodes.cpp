#include "compiler/text/CharacterCodes.h"

#include "device/Tr.h"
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

const CharactersByCode &CharacterCodes::onPage(int page) const
{
    static const CharactersByCode none;
    const auto table = tables.find(tables.contains(page) ? page : 0);
    return table == tables.end() ? none : table->second;
}

Result<CodedText> CharacterCodes::bind(CodedText text, int page) const
{
    for (CodedCharacter &each : text) {
        if (!each.isOpen())
            continue;
        const std::optional<int> code = codeOf(onPage(page), each.character);
        if (!code) {
            const QString lack =
                Tr::tr(
                    "the project has no code for %1; name it in a line such as: Characters: \"%2\"")
                    .arg(describeCharacter(each.character), textOf(each.character));
            return Failure{tables.size() > 1 ? Tr::tr("on page %1, %2").arg(page).arg(lack) : lack};
        }
        each.code = *code;
    }
    return text;
}

Result<CodedText> CharacterCodes::bindOnAnyPage(const CodedText &text) const
{
    for (const auto &[page, table] : tables) {
        if (Result<CodedText> bound = bind(text, page))
            return bound;
    }
    return bind(text, 0);
}

std::optional<int> claimCode(char32_t character, CharactersByCode &table,
                             const std::set<int> &reserved)
{
    constexpr int Delete = 127;
    constexpr int UpperHalf = 128;
    if (const std::optional<int> own = codeOf(table, character))
        return own;
    const auto take = [&](int code) {
        return code >= Delete && !reserved.contains(code)
               && table.try_emplace(code, character).second;
    };
    if (const std::optional<int> inRom = codeOf(stockCharacters(), character);
        inRom && take(*inRom))
        return inRom;
    for (int step = 0; step < UpperHalf; ++step) {
        if (const int code = UpperHalf + (int(character) + step) % UpperHalf; take(code))
            return code;
    }
    return take(Delete) ? std::optional(Delete) : std::nullopt;
}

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
