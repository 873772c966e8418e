#include "design/Labels.h"

#include "compiler/sources/StockLibrary.h"
#include "compiler/text/TextSurvey.h"
#include "design/CellText.h"
#include "design/ReadOuts.h"
#include "insight/Lookup.h"
#include "language/KnownLanguages.h"

#include <algorithm>
#include <set>

namespace edip {
namespace {

void splitOffPrefix(CommandLabel &label)
{
    const CommandId id = label.source->command.id();
    const bool isMenu = id == CommandId::DefineMenuKey;
    if (!isMenu && !definesLabelledKey(id))
        return;
    const QString &text = label.text;
    qsizetype length = steeringLetterCount(id, text);
    while (!isMenu && length < text.size() && text[length] == '|')
        ++length;
    label.needsLetter = length == (isMenu ? 1 : 0);
    label.prefix = text.first(length);
    label.text = text.sliced(length);
}

CommandLabel::Form literalFormOf(const CommandLabel &label, const SourceLines &lines,
                                 bool isGivenLiteral)
{
    const Statement statement = lines.statementAt(label.source->location);
    const auto isFixed = [&lines](const Expression &each) { return lines.isFixed(each); };
    const bool isLiteral =
        label.argument
            ? isGivenLiteral
            : std::all_of(statement.arguments.begin() + label.source->command.numbers.size(),
                          statement.arguments.end(), isFixed);
    if (!isLiteral || isStockFile(label.location().file))
        return CommandLabel::Form::Computed;
    if (isReadOut(*label.source))
        return CommandLabel::Form::ReadOut;
    return !cellHasLetters(label.text) || isOwnNameOfLanguage(label.text)
               ? CommandLabel::Form::Literal
               : CommandLabel::Form::Words;
}

/// Follows a text that ends with a parameter to the `Place:` line that gives it. Before the
/// parameter there may be only what steers a key's label. Returns whether the argument is a plain
/// string.
bool findArgument(CommandLabel &label, const SourceLines &lines, const Placing *placing)
{
    const CommandSource &source = *label.source;
    const std::vector<Expression> arguments = lines.statementAt(source.location).arguments;
    const auto own = std::span(arguments).subspan(source.command.numbers.size());
    if (own.size() > 2
        || (own.size() == 2
            && (own[0].kind != Expression::Kind::String || own[0].text != label.prefix)))
        return false;
    Expression given = own.back();
    while (placing && placing->caller && given.kind == Expression::Kind::StringConstant) {
        const auto argument =
            std::ranges::find_if(placing->arguments, [&given](const PartArgument &each) {
                return each.text && isSameName(each.parameter, given.text);
            });
        if (argument == placing->arguments.end())
            break;
        label.argument = {placing->lines.front().file, placing->lines.front().line,
                          argument->range};
        const std::vector<Expression> line = lines.statementAt(*label.argument).arguments;
        given = *std::ranges::find(line, argument->range.start,
                                   [](const Expression &each) { return each.range.start; });
        const std::optional<Placing> &outer =
            lines.build().sourceMap.at(placing->caller->macro).placing;
        placing = outer ? &*outer : nullptr;
    }
    if (label.argument && own.size() == 2) {
        label.prefix.clear();
        label.needsLetter = false;
    }
    return label.argument && lines.isFixed(given);
}

} // namespace

SourceLocation CommandLabel::location() const
{
    return argument.value_or(SourceLocation{source->location.file, source->location.line,
                                            SourceLines::textRange(*source)});
}

bool showsLabel(CommandId id)
{
    using enum CommandId;
    return drawsText(id) || definesLabelledKey(id) || id == DefineMenuKey || id == ShowMenu
           || id == SetKeyboardLabel || id == DrawCheckBox || id == ConfirmKey;
}

bool startsWithAlignmentLetter(const QString &text)
{
    return !text.isEmpty() && QStringView(u"CLR").contains(text.front());
}

qsizetype steeringLetterCount(CommandId id, const QString &text)
{
    if (id == CommandId::DefineMenuKey)
        return std::min<qsizetype>(text.size(),
                                   startsWithAlignmentLetter(text.mid(1).toUpper()) ? 2 : 1);
    return definesLabelledKey(id) && startsWithAlignmentLetter(text) ? 1 : 0;
}

std::optional<CommandLabel> labelOf(const SourceLines &lines, const ObjectKey &macro,
                                    const CommandSource &source, const std::set<int> &stringCodes)
{
    if (!showsLabel(source.command.id())
        || std::ssize(source.arguments) <= source.command.numbers.size())
        return std::nullopt;
    const auto isCode = [&stringCodes](CodedCharacter each) {
        return stringCodes.contains(int(each.code));
    };
    const qsizetype start = std::ranges::find_if(source.text, isCode) - source.text.begin();
    const SourceMap &macros = lines.build().sourceMap;
    CommandLabel label{storedMacroOf(macros, macro).value_or(macro), &source};
    label.text = cellTextOf(source.text.first(start));
    splitOffPrefix(label);
    for (qsizetype i = start + 1; i < source.text.size(); ++i)
        label.strings.push_back(int(source.text[i].code));
    const std::optional<Placing> &placing = macros.at(macro).placing;
    const bool isGivenLiteral = placing && findArgument(label, lines, &*placing);
    label.form = start < source.text.size() ? CommandLabel::Form::Strings
                                            : literalFormOf(label, lines, isGivenLiteral);
    return label;
}

std::vector<CommandLabel> labelsOf(const SourceLines &lines)
{
    const std::set<int> codes = stringCodesOf(lines.build().sourceMap);
    std::vector<CommandLabel> labels;
    for (const auto &[key, source] : allCommands(lines.build())) {
        if (std::optional<CommandLabel> label = labelOf(lines, key, source, codes))
            labels.push_back(std::move(*label));
    }
    std::ranges::stable_sort(labels, {}, [](const CommandLabel &each) {
        return std::pair(each.source->readAt, each.source->location.line);
    });
    return labels;
}

} // namespace edip
