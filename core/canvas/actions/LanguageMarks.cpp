#include "canvas/actions/LanguageMarks.h"

#include "canvas/Declarations.h"
#include "canvas/MacroBlocks.h"
#include "canvas/actions/KeyActions.h"
#include "design/Languages.h"
#include "edit/AssetLines.h"
#include "language/Roles.h"

namespace edip {
namespace {

int radioGroupOf(const Scene &scene, const SceneObject &object)
{
    return object.type == ObjectType::Switch
               ? scene.settingBefore(object.mainStep, CommandId::SetRadioGroup).number(0)
               : 0;
}

struct LanguageGroup {
    std::map<int, QString> codes;       ///< As source, by the page that each switch selects.
    std::vector<const Step *> settings; ///< That turn a switch of the group on or off.
};

LanguageGroup languageGroupOf(const Scene &scene, const SceneObject &key)
{
    LanguageGroup group;
    for (const SceneObject &other : scene.objects()) {
        if (radioGroupOf(scene, other) != radioGroupOf(scene, key))
            continue;
        for (const KeyAction &action : actionsOf(scene, other, KeyTrigger::Main)) {
            if (action.kind == KeyAction::Kind::ChangeLanguage)
                group.codes[action.value] = scene.lines().argument(
                    *scene.mainStep(other).source, codeArgument(scene, other, KeyTrigger::Main));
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
    if (!number || group.codes.empty())
        return number ? Result(Change{}) : number.failure();
    const QString name = FreeNames(scene.build()).take(LanguageMarksMacro);
    const ObjectKey owner = scene.mainStep(key).ref.macro;
    const ObjectSource &macro = scene.design().sourceOf(owner);
    const Result<TextEdit> call = lines.insertion(macro, macro.commands.size(), {"#MN " + name});
    if (!call)
        return call.failure();

    QStringList text = {"; Each page turns on the switch of its own language."};
    for (const Language &language : scene.design().languages()) {
        const QString page =
            language.constant.isEmpty() ? QString::number(language.page) : language.constant;
        if (language.page == 0 || group.codes.contains(language.page))
            text.append("Macro: " + name + '[' + page + ']');
        if (group.codes.contains(language.page))
            text.append("    #AP " + group.codes.at(language.page) + ",1");
    }
    Change change{{declare(lines, Section::Parts, name, *number), *call,
                   appendMacro(endOfProject(lines), text)}};
    for (const Step *setting : group.settings) {
        if (setting->ref.macro == owner)
            change.edits.push_back(TextEdit::removeLine(setting->source->location.file,
                                                        setting->source->location.line));
    }
    return change;
}

} // namespace

Result<Change> markLanguage(const Scene &scene, const SceneObject &key)
{
    if (radioGroupOf(scene, key) == 0)
        return Change{};
    const bool choosesLanguage = !languageGroupOf(scene, key).codes.empty();
    for (const CommandSource &source :
         choosesLanguage ? scene.design().sourceOf(scene.mainStep(key).ref.macro).commands
                         : QList<CommandSource>()) {
        if (!callsMacro(source.command.id())
            || !scene.design().marksLanguage(source.command.calledMacro()))
            continue;
        const Result<Change> change =
            andThen(Change{{TextEdit::removeLine(source.location.file, source.location.line)}},
                    [old = source.command.calledMacro()](const Scene &now, const Objects &) {
                        return removeOrphans(now, {old});
                    });
        return andThen(change, forObject(writeMarks));
    }
    return writeMarks(scene, key);
}

} // namespace edip
