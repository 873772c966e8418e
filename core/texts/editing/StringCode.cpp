#include "texts/editing/StringCode.h"

#include "design/Labels.h"
#include "device/Tr.h"
#include "edit/FreeNames.h"
#include "edit/Start.h"
#include "insight/Lookup.h"
#include "language/Roles.h"

#include <QFileInfo>

#include <algorithm>
#include <set>

namespace edip {
namespace {

/// The lowest that no text holds, and that the terminal does not obey.
std::optional<int> freeStringCode(const CompileResult &build)
{
    std::set<int> used = {8, 9, 10, 12, 13, 27};
    for (const auto &[key, source] : allCommands(build)) {
        if (source.command.spec->hasText())
            used.insert(source.command.data.begin(), source.command.data.end());
    }
    for (int code = 1; code < ' '; ++code) {
        if (!used.contains(code))
            return code;
    }
    return std::nullopt;
}

Result<StringCodePlan> withCodeAtEveryStart(const Design &design, StringCodePlan plan)
{
    const auto setsCodeInTime = [&design](const ObjectKey &start) {
        const Command *first =
            findCommand(design.build().sourceMap, start, [](const Command &each) {
                return each.id() == CommandId::SetStringCode || showsLabel(each.id());
            });
        return first && !showsLabel(first->id());
    };
    const Result<Change> change = runAtEveryStart(
        design,
        NewCommands(design).add(CommandId::SetStringCode, {{"code", plan.code, plan.constant}}),
        setsCodeInTime);
    if (!change)
        return change.failure();
    std::ranges::copy(change->edits, std::back_inserter(plan.edits));
    for (const ObjectKey &macro : firstMacrosOfStarts(design, setsCodeInTime))
        plan.uses.push_back(ReadLine::of(design.sourceOf(macro)));
    return plan;
}

} // namespace

Result<StringCodePlan> planStringCode(const Design &design)
{
    const SourceLines &lines = design.lines();
    const CompileResult &build = lines.build();
    std::vector<const CommandSource *> settings;
    for (const auto &[key, source] : allCommands(build)) {
        if (source.command.id() == CommandId::SetStringCode)
            settings.push_back(&source);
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
        const std::optional<int> code = freeStringCode(build);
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
    return withCodeAtEveryStart(design, plan);
}

} // namespace edip
