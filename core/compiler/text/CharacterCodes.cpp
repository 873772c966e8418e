#include "compiler/text/CharacterCodes.h"

#include "device/Tr.h"
#include "formats/Characters.h"
#include "formats/TextFile.h"

namespace edip {
namespace {

QString withoutOddities(const QString &string, const CodeTable &table, TextMode mode)
{
    QString plain;
    for (const char32_t character : string.toUcs4()) {
        const QString written = textOf(character);
        if (table.contains(written.front())
            || (mode == TextMode::Shaped && steersShaping(character))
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

Result<CodedText> CharacterCodes::bind(const CodedText &text, int page, CommandId command) const
{
    if (!isShaping || !Shaper::concerns(text))
        return bindGlyphs(text, page, {});
    Shaper own = shaper;
    const CodedText shaped = own.shapeFor(command, text, page);
    return bindGlyphs(shaped, page, own.clusters);
}

Result<CodedText> CharacterCodes::bindGlyphs(CodedText text, int page,
                                             const ClusterNumbers &clusters) const
{
    const auto ofClusters = clusterTables.find(tables.contains(page) ? page : 0);
    for (CodedCharacter &each : text) {
        if (!each.isOpen())
            continue;
        const bool isCluster = ClusterNumbers::isCluster(each.character);
        const std::optional<int> code = codeOf(
            isCluster && ofClusters != clusterTables.end() ? ofClusters->second : onPage(page),
            each.character);
        if (!code) {
            const QString lack =
                isCluster ? Tr::tr("the project has no glyph for this form of %1; give the text a "
                                   "string constant")
                                .arg(clusters.describe(each.character))
                          : Tr::tr("the project has no code for %1; name it in a line such as: "
                                   "Characters: \"%2\"")
                                .arg(describeCharacter(each.character), textOf(each.character));
            return Failure{tables.size() > 1 ? Tr::tr("on page %1, %2").arg(page).arg(lack) : lack};
        }
        each.code = *code;
    }
    return text;
}

Result<CodedText> CharacterCodes::bindOnAnyPage(CodedCharacter character) const
{
    for (const auto &[page, table] : tables) {
        if (Result<CodedText> bound = bindGlyphs({character}, page, {}))
            return bound;
    }
    return bindGlyphs({character}, 0, {});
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
            : (mode != TextMode::Vendor ? withoutOddities(string, table, mode) : string)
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
