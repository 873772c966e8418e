#include "compiler/checks/ProjectFacts.h"

#include "compiler/flow/MacroWalker.h"
#include "compiler/text/TextSurvey.h"
#include "device/CommandTable.h"

namespace edip {
namespace {

void gather(ProjectFacts &facts, const Command &command)
{
    const CommandId id = command.id();
    if (id == CommandId::SetOrientation && command.number(0) % 2 == 1)
        facts.canTurn = true;
    if (id == CommandId::DefineMenuKey || id == CommandId::ShowMenu)
        facts.hasMenus = true;
    if (callsMacro(id) && id != CommandId::PlacePart)
        facts.calledMacros.insert(command.calledMacro());
    const std::vector<Parameter> &parameters = command.spec->parameters;
    for (int i = 0; i < std::ssize(parameters); ++i) {
        if (parameters[i].object == ObjectKind::Font)
            facts.selectedFonts[id].insert(command.number(i));
    }
}

} // namespace

ProjectFacts ProjectFacts::of(const Model &model, const SourceMap &project)
{
    ProjectFacts facts{.atAnyTime = KnownSettings::atAnyTime(model, project)};
    facts.stringCodes = stringCodesOf(project);
    for (const auto &[key, macro] : project) {
        for (const CommandSource &source : macro.commands)
            gather(facts, source.command);
    }
    for (const Command &setting : CommandTable::of(model).resetCommands()) {
        if (setting.spec->parameters.front().object == ObjectKind::Font)
            facts.selectedFonts.try_emplace(setting.id(), setting.numbers.begin(),
                                            setting.numbers.end());
    }

    // A screen that is turned only later has both shapes in its time.
    const Command *orientation = facts.atAnyTime.find(CommandId::SetOrientation);
    const auto turns = [](const Command &each) { return each.id() == CommandId::SetOrientation; };
    if (orientation && orientation->flag(0)
        && !findCommand(project, systemMacro(StartCause::PowerOn), turns))
        facts.atAnyTime.forget(CommandId::SetOrientation);
    return facts;
}

} // namespace edip
