#include "canvas/actions/KeyActions.h"
#include "canvas/values/Bindings.h"
#include "design/Languages.h"
#include "edit/AssetLines.h"
#include "edit/Declarations.h"
#include "edit/MacroBlocks.h"
#include "language/Roles.h"

namespace edip {
namespace {

struct LanguageGroup {
    std::map<int, NewCommands> marks; ///< By the page that each switch selects.
    std::set<int> codes;
    std::vector<const Step *> settings; ///< That turn a switch of the group on or off.
};

LanguageGroup languageGroupOf(const Scene &scene, const SceneObject &key)
{
    LanguageGroup group;
    for (const SceneObject &other : scene.objects()) {
        if (groupNumberOf(scene, other) != groupNumberOf(scene, key))
            continue;
        const CommandSource &source = *scene.mainStep(other).source;
        const int argument = codeArgument(scene, other, KeyTrigger::Main);
        group.codes.insert(source.command.number(argument));
        const Argument code("code", source.command.number(argument),
                            scene.lines().argument(source, argument));
        for (const KeyAction &action : actionsOf(scene, other, KeyTrigger::Main)) {
            if (action.kind == KeyAction::Kind::ChangeLanguage)
                group.marks.emplace(
                    action.value,
                    NewCommands(scene.design()).add(CommandId::SetSwitch, {code, {"on", 1}}));
        }
        if (const Step *setting = scene.stepWith(other, CommandId::SetSwitch))
            group.settings.push_back(setting);
    }
    return group;
}

Result<Change> writeMarks(const Scene &scene, const SceneObject &key)
{
    const SourceLines &lines = scene.lines();
    const LanguageGroup group = languageGroupOf(scene, key);
    const Result<int> number = freeObjectNumber(scene.build(), ObjectKind::Macro);
    if (!number || group.marks.empty())
        return number ? Result(Change{}) : number.failure();
    const QString name = FreeNames(scene.build()).take(LanguageMarksMacro);
    const ObjectKey owner = scene.mainStep(key).ref.macro;
    QStringList text = {"; Each page turns on the switch of its own language."};
    for (const Language &language : scene.design().languages()) {
        const QString page =
            language.constant.isEmpty() ? QString::number(language.page) : language.constant;
        if (language.page == 0 || group.marks.contains(language.page))
            text.append("Macro: " + name + '[' + page + ']');
        if (group.marks.contains(language.page))
            text += *group.marks.at(language.page).body();
    }
    Change change{
        {declare(lines, Section::Parts, name, *number), appendMacro(endOfProject(lines), text)}};
    for (const Step *setting : group.settings) {
        if (setting->ref.macro == owner)
            change.edits.push_back(removingLine(setting->source->location));
    }
    return together(
        NewCommands(scene.design()).addCall({ObjectKind::Macro, *number}, name).insertInto(owner),
        change);
}

} // namespace

Result<Change> markLanguage(const Scene &scene, const SceneObject &key)
{
    if (groupNumberOf(scene, key) == 0)
        return Change{};
    const LanguageGroup group = languageGroupOf(scene, key);
    for (const CommandSource &source :
         !group.marks.empty() ? scene.design().sourceOf(scene.mainStep(key).ref.macro).commands
                              : QList<CommandSource>()) {
        if (!callsMacro(source.command.id())
            || !scene.design().marksLanguage(source.command.calledMacro(), group.codes))
            continue;
        const Result<Change> change =
            andThen(Change{{removingLine(source.location)}},
                    forScene(removeOrphans, std::vector{source.command.calledMacro()}));
        return andThen(change, forObject(writeMarks));
    }
    return writeMarks(scene, key);
}

} // namespace edip
