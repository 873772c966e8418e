// The part of Evaluator that is about texts.

#include "compiler/evaluation/Evaluator.h"
#include "compiler/evaluation/Functions.h"
#include "compiler/report/Suggestion.h"
#include "device/Tr.h"
#include "formats/Characters.h"

namespace edip {
namespace {

constexpr qsizetype MaxTextBytes = 65535;

/// A constant of the command line is evaluated before the project says that it is in Unicode.
CodedText inUnicode(const CodedText &text)
{
    CodedText result;
    for (const CodedCharacter &each : text) {
        result += each.origin == CodeOrigin::Plain
                      ? encodeString(textOf(each.character), {}, TextMode::Unicode)
                      : CodedText{each};
    }
    return result;
}

} // namespace

bool Evaluator::isText(const Expression &expression)
{
    return expression.kind == Expression::Kind::String || expression.kind == Expression::Kind::Bytes
           || expression.kind == Expression::Kind::StringConstant
           || expression.kind == Expression::Kind::StringCall;
}

std::optional<CodedText> Evaluator::text(std::span<const Expression> items)
{
    CodedText joined;
    bool isComplete = true;
    for (const Expression &item : items) {
        std::optional<CodedText> part;
        if (isText(item))
            part = textItem(item);
        else if (const std::optional<int> code =
                     numberIn({0, 255}, item, [] { return Tr::tr("this byte"); }))
            part = CodedText{CodedCharacter(0, *code, CodeOrigin::Number)};
        isComplete = isComplete && part;
        if (part)
            joined += *part;
        if (joined.size() > MaxTextBytes) {
            m_reporter.error(item.range, Tr::tr("the text exceeds %1 bytes").arg(MaxTextBytes));
            return std::nullopt;
        }
    }
    return isComplete ? std::optional(joined) : std::nullopt;
}

std::optional<CodedText> Evaluator::textItem(const Expression &expression)
{
    switch (expression.kind) {
    case Expression::Kind::String:
        return requireCodes(encodeString(expression.text,
                                         m_symbols.codeTables.value(m_symbols.codeTable),
                                         m_symbols.textMode),
                            expression.range);
    case Expression::Kind::Bytes: return rawText(expression.bytes);
    case Expression::Kind::StringCall:
        if (const std::optional<QByteArray> digits = callStringFunction(*this, expression))
            return encodeString(QString::fromLatin1(*digits), {}, TextMode::Vendor);
        return std::nullopt;
    default: return stringConstant(expression);
    }
}

std::optional<CodedText> Evaluator::stringConstant(const Expression &name)
{
    if (const PartArgument *argument = argumentFor(name)) {
        noteUse(name, *argument);
        return argument->text;
    }
    const auto *found = m_symbols.strings.find(name.text);
    if (!found) {
        m_reporter.error(
            name.range,
            withSuggestion(Tr::tr("the string constant '%1' is not defined").arg(name.text),
                           name.text, m_symbols.strings.names()));
        return std::nullopt;
    }
    m_reporter.index(SourceNote::Kind::Use, name.range, name.text, 0,
                     found->value.value_or(CodedText()));
    if (!found->value || !found->isFromCommandLine)
        return found->value;
    return m_symbols.textMode != TextMode::Vendor ? inUnicode(*found->value)
                                                  : requireCodes(*found->value, name.range);
}

/// Without `Unicode: 1` no character may stay open. A blank takes the place of each that is.
CodedText Evaluator::requireCodes(CodedText text, TextRange range)
{
    if (m_symbols.textMode != TextMode::Vendor || !hasOpenCodes(text))
        return text;
    std::u32string uncoded;
    for (CodedCharacter &each : text) {
        if (each.isOpen()) {
            uncoded += each.character;
            each = {U' ', ' ', CodeOrigin::Plain};
        }
    }
    m_reporter.refuse(range,
                      Tr::tr("there is no code for %1; add the line 'Unicode: 1' to the project")
                          .arg(describeCharacters(uncoded)),
                      m_definitions.unicodeRemedy);
    return text;
}

std::optional<int> Evaluator::character(const Expression &expression)
{
    const std::optional<CodedText> codes = textItem(expression);
    if (codes && codes->size() == 1)
        return settleCode(codes->front(), expression.range);
    if (codes) {
        m_reporter.error(
            expression.range,
            Tr::tr("expected a number, found a string of %1 characters").arg(codes->size()));
    }
    return std::nullopt;
}

std::optional<int> Evaluator::settleCode(CodedCharacter character, TextRange range)
{
    if (character.origin != CodeOrigin::Number && character.code >= 0x80)
        m_symbols.pinnedCodes.try_emplace(int(character.code), char32_t(character.character));
    if (!character.isOpen())
        return int(character.code);
    if (!m_symbols.codes.tables.empty()) {
        const Result<CodedText> bound = m_symbols.codes.bindOnAnyPage(character);
        if (bound)
            return int(bound->front().code);
        m_reporter.error(range, bound.message());
        return std::nullopt;
    }

    CharactersByCode taken = m_symbols.pinnedCodes;
    taken.merge(m_symbols.namedCodes());
    const std::optional<int> code = claimCode(character.character, taken);
    if (code)
        m_symbols.pinnedCodes[*code] = character.character;
    else
        m_reporter.error(
            range, Tr::tr("no code is left for %1").arg(describeCharacter(character.character)));
    return code;
}

void Evaluator::defineCodes(const Statement &statement)
{
    if (m_symbols.codeTable == 0) {
        m_reporter.error(statement.nameRange,
                         Tr::tr("expected a line such as 'CodeTable: 1' before this"));
        return;
    }
    const QString characters = statement.name.normalized(QString::NormalizationForm_C);

    // The right side is not translated.
    const int table = std::exchange(m_symbols.codeTable, 0);
    const TextMode mode = std::exchange(m_symbols.textMode, TextMode::Vendor);
    const std::optional<CodedText> codes = text(statement.arguments);
    m_symbols.codeTable = table;
    m_symbols.textMode = mode;
    if (codes && codes->size() != characters.size()) {
        m_reporter.error(statement.range,
                         Tr::tr("expected %n codes, one for each character, but found %1", nullptr,
                                int(characters.size()))
                             .arg(codes->size()));
        return;
    }
    for (qsizetype i = 0; codes && i < characters.size(); ++i)
        m_symbols.codeTables[table].insert(characters[i], char(codes->at(i).code));
}

} // namespace edip
