#include "design/Labels.h"

#include "compiler/sources/StockLibrary.h"
#include "compiler/text/TextSurvey.h"
#include "design/CellText.h"
#include "design/KnownLanguages.h"
#include "design/ReadOuts.h"
#include "insight/Lookup.h"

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

CommandLabel::Form literalFormOf(const CommandLabel &label, const SourceLines &lines)
{
    const Statement statement = lines.statementAt(label.source->location);
    const auto isFixed = [&lines](const Expression &each) { return lines.isFixed(each); };
    if (!std::all_of(statement.arguments.begin() + label.source->command.numbers.size(),
                     statement.arguments.end(), isFixed)
        || isStockFile(label.source->location.file))
        return CommandLabel::Form::Computed;
    if (isReadOut(*label.source))
        return CommandLabel::Form::ReadOut;
    return !cellHasLetters(label.text) || isOwnNameOfLanguage(label.text)
               ? CommandLabel::Form::Literal
               : CommandLabel::Form::Words;
}

} // namespace

SourceLocation CommandLabel::location() const
{
    return {source->location.file, source->location.line, SourceLines::textRange(*source)};
}

bool showsLabel(CommandId id)
{
    using enum CommandId;
    return drawsText(id) || definesLabelledKey(id) || id == DefineMenuKey || id == ShowMenu
           || id == SetKeyboardLabel;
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

std::vector<CommandLabel> labelsOf(const SourceLines &lines)
{
    const std::set<int> codes = stringCodesOf(lines.build().sourceMap);
    const auto isCode = [&codes](CodedCharacter each) { return codes.contains(int(each.code)); };
    std::vector<CommandLabel> labels;
    for (const auto &[key, source] : allCommands(lines.build())) {
        if (!showsLabel(source.command.id())
            || std::ssize(source.arguments) <= source.command.numbers.size())
            continue;
        const qsizetype start = std::ranges::find_if(source.text, isCode) - source.text.begin();
        CommandLabel label{key, &source};
        label.text = cellTextOf(source.text.first(start));
        splitOffPrefix(label);
        for (qsizetype i = start + 1; i < source.text.size(); ++i)
            label.strings.push_back(int(source.text[i].code));
        label.form =
            start < source.text.size() ? CommandLabel::Form::Strings : literalFormOf(label, lines);
        labels.push_back(std::move(label));
    }
    std::ranges::stable_sort(labels, {}, [](const CommandLabel &each) {
        return std::pair(each.source->readAt, each.source->location.line);
    });
    return labels;
}

} // namespace edip
