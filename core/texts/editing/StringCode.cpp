#include "texts/editing/StringCode.h"

#include "compiler/flow/MacroWalker.h"
#include "compiler/sources/StockLibrary.h"
#include "design/Labels.h"
#include "device/Tr.h"
#include "edit/FreeNames.h"
#include "edit/LineEdits.h"
#include "language/Directives.h"
#include "language/Roles.h"

#include <QFileInfo>

#include <algorithm>
#include <set>

namespace edip {
namespace {

/// The macro that several starts call first, if this one does; otherwise the start's own.
ObjectKey macroForStringCode(const SourceMap &map, const ObjectKey &start)
{
    const auto firstCall = [&map](const ObjectKey &key) -> std::optional<ObjectKey> {
        const auto macro = map.find(key);
        if (macro == map.end() || macro->second.commands.empty())
            return std::nullopt;
        const Command &first = macro->second.commands.front().command;
        return callsMacro(first.id()) ? std::optional(first.calledMacro()) : std::nullopt;
    };
    const std::optional<ObjectKey> called = firstCall(start);
    if (!called || !map.contains(*called) || isStockFile(map.at(*called).definition.file))
        return start;
    int callers = 0;
    for (int cause = 0; cause < SystemMacroCount; ++cause)
        callers += firstCall(systemMacro(StartCause(cause))) == called ? 1 : 0;
    return callers > 1 ? *called : start;
}

/// The lowest that no text holds, and that the terminal does not obey.
std::optional<int> freeStringCode(const SourceMap &map)
{
    std::set<int> used = {8, 9, 10, 12, 13, 27};
    for (const auto &[key, object] : map) {
        for (const CommandSource &source : object.commands) {
            if (source.command.spec->hasText())
                used.insert(source.command.data.begin(), source.command.data.end());
        }
    }
    for (int code = 1; code < ' '; ++code) {
        if (!used.contains(code))
            return code;
    }
    return std::nullopt;
}

void setCodeAtEveryStart(const SourceLines &lines, StringCodePlan &plan)
{
    const SourceMap &map = lines.build().sourceMap;
    std::set<ObjectKey> lacking;
    QStringList newMacros;
    for (int cause = 0; cause < SystemMacroCount; ++cause) {
        const ObjectKey start = systemMacro(StartCause(cause));
        if (map.contains(start)) {
            const Command *first = findCommand(map, start, [](const Command &each) {
                return each.id() == CommandId::SetStringCode || showsLabel(each.id());
            });
            if (!first || showsLabel(first->id()))
                lacking.insert(macroForStringCode(map, start));
        } else if (!map.contains(systemMacro(StartCause::PowerOn))) {
            // Only the host can then run a macro, and it may do so after any start.
            newMacros << directiveFor(start).keyword + ':'
                      << "    #ST " + plan.spelling(lines, ReadingPosition::end());
        }
    }
    for (const ObjectKey &key : lacking) {
        const ObjectSource &macro = map.at(key);
        QString indent = "    ";
        if (!macro.commands.empty()) {
            const SourceLocation &first = macro.commands.front().location;
            indent = lines.line(first.file, first.line).left(first.range.start).toString();
        }
        plan.edits.push_back(
            TextEdit::insertAfter(macro.definition.file, macro.definition.line,
                                  indent + "#ST " + plan.spelling(lines, macro.readAt)));
        plan.uses.push_back(ReadLine::of(macro));
    }
    if (!newMacros.isEmpty()) {
        plan.edits.push_back(TextEdit::insertAfter(
            lines.mainFile(), lines.lastLine(lines.mainFile()), '\n' + newMacros.join('\n')));
    }
}

} // namespace

Result<StringCodePlan> planStringCode(const SourceLines &lines)
{
    const CompileResult &build = lines.build();
    std::vector<const CommandSource *> settings;
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.commands) {
            if (source.command.id() == CommandId::SetStringCode)
                settings.push_back(&source);
        }
    }

    StringCodePlan plan;
    for (const CommandSource *setting : settings) {
        if (setting->command.numbers != settings.front()->command.numbers) {
            return Failure{Tr::tr("labels can name strings only if #ST has one code throughout, "
                                  "but line %1 of %2 changes it")
                               .arg(setting->location.line)
                               .arg(QFileInfo(setting->location.file).fileName())};
        }
        plan.code = setting->command.number(0);
        if (plan.constant.isEmpty())
            plan.constant = lines.constantIn(lines.statementAt(setting->location).arguments.at(0));
    }
    if (plan.code == 0) {
        const std::optional<int> code = freeStringCode(build.sourceMap);
        if (!code)
            return Failure{Tr::tr("the texts leave no code below 32 free for #ST")};
        const bool hasConstant = lines.fixedNumber(StringCodeName)
                                 && build.symbols.numbers.find(StringCodeName)->value == code;
        plan = {*code, hasConstant ? StringCodeName : FreeNames(build).take(StringCodeName, {}),
                !hasConstant};
        std::set<std::pair<QString, int>> changed;
        for (const CommandSource *off : settings) {
            const SourceLocation &place = off->location;
            if (changed.emplace(place.file, place.line).second) {
                plan.edits.push_back(
                    replacing(place, off->arguments[0], plan.spelling(lines, off->readAt)));
            }
            plan.uses.push_back(ReadLine::of(*off));
        }
    }
    setCodeAtEveryStart(lines, plan);
    return plan;
}

} // namespace edip
