#include "canvas/Names.h"

#include "canvas/LabelNames.h"
#include "canvas/ObjectLabels.h"
#include "canvas/objects/EditableKind.h"
#include "design/ScreenMacros.h"
#include "edit/Declarations.h"
#include "edit/Renaming.h"
#include "insight/Lookup.h"
#include "insight/Navigation.h"

#include <QRegularExpression>

namespace edip {
namespace {

Failure namelessWords()
{
    return {Tr::tr("a name starts with a letter")};
}

Result<Change> renameConstant(const Scene &scene, const QString &old, const QString &name)
{
    const SourceNote *definition = scene.lines().definitionOf(old);
    if (!definition)
        return Failure{
            Tr::tr("'%1' is not simply assigned in one of the project's files").arg(old)};
    const SourceLocation &place = definition->location;
    return changeOf(renameAt(scene.build(), {place.file, place.line, place.range.start}, name));
}

/// A number that is to get a name, and where it stands.
struct Naming {
    void add(const SourceLocation &place, TextRange range)
    {
        const bool isLiteral =
            !scene.lines().lineOf(place).sliced(range.start, range.length()).contains(letter);
        const TextEdit edit = replacing(place, range, name);
        if ((isLiteral || place == ownLine) && scene.lines().canInsertAt(place)
            && std::ranges::count(edits, edit) == 0)
            edits.push_back(edit);
    }

    /// Its headings, and every argument that means it.
    void addEverywhere(ObjectKind kind)
    {
        for (const auto &[key, source] : scene.build().sourceMap) {
            if (key.kind == kind && key.number == number)
                add(source.definition,
                    scene.lines().statementAt(source.definition).arguments.front().range);
            for (const CommandSource &each : source.commands) {
                const std::vector<Parameter> &parameters = each.command.spec->parameters;
                for (int i = 0; i < std::ssize(parameters); ++i) {
                    const bool isCode = parameters[i].kind == ParameterKind::ReturnCode
                                        || (i == 0
                                            && (each.command.id() == CommandId::SetSwitch
                                                || each.command.id() == CommandId::BindSwitch));
                    if ((isCode ? ObjectKind::TouchMacro : parameters[i].object) == kind
                        && each.command.number(i) == number)
                        add(each.location, each.arguments[i]);
                }
            }
        }
    }

    /// Other screens may give the number to another gauge or box.
    void addInScene(const SceneObject &object)
    {
        for (const int index : object.steps) {
            const CommandSource &source = *scene.steps()[index].source;
            const std::optional<Companion> role = companionRole(source.command.id());
            if (index == object.mainStep || (role && role->numberArgument))
                add(source.location, source.arguments[role ? role->numberArgument.value_or(0) : 0]);
        }
        for (const Step &step : object.type == ObjectType::EditBox ? std::span(scene.steps())
                                                                   : std::span<const Step>()) {
            if (step.command().id() == CommandId::ShowKeyboard
                && step.command().number(1) == number)
                add(step.source->location, step.source->arguments[1]);
        }
    }

    Result<Change> finish(Section section)
    {
        if (scene.build().symbols.numbers.find(name))
            return Failure{Tr::tr("there is a constant '%1' already").arg(name)};
        edits.insert(edits.begin(), declaration(section));
        return Change{edits};
    }

    /// Its section may come after the line of a picture that is to have the name.
    TextEdit declaration(Section section) const
    {
        for (const ObjectKey &key : outlineOf(scene.build())) {
            const SourceLocation &line = scene.design().sourceOf(key).definition;
            if (isMacro(key.kind))
                break;
            if (key.kind == storedKind && key.number == number && scene.lines().canInsertAt(line))
                return declareFor(scene.lines(), ReadLine::of(scene.design().sourceOf(key)),
                                  section, name, number);
        }
        return declare(scene.lines(), section, name, written.value_or(number));
    }

    const Scene &scene;
    QString name;
    int number = 0;
    SourceLocation ownLine;
    TextEdits edits;
    std::optional<ObjectKind> storedKind;
    std::optional<int> written; ///< In a part, where a placing has got another number.
    QRegularExpression letter{R"(^\s*[^\d\s$%])"};
};

/// For the macro's first object of this type whose label, in the first language, is the old name.
Result<Change> relabel(const Scene &shown, const ObjectKey &macro, ObjectType type,
                       const QString &old, const QString &words)
{
    const Scene scene = sceneOf(shown.sharedDesign(), macro, macro.page);
    for (const SceneObject &object : scene.objects()) {
        const Step &step = scene.mainStep(object);
        if (object.type != type || step.ref.macro != macro || !hasLabel(step)
            || !isSameName(nameFrom(labelOf(scene, step).text), old))
            continue;

        // Only the edits are kept: the follow-ups would act on the selection, not on this label.
        const Result<Change> change =
            setLabel(scene, step, {words.trimmed()}, LabelReach::AllThatShare);
        return change ? Result(Change{change->edits}) : change;
    }
    return Change{};
}

/// What is no key or gauge has a name only once it can be pressed.
QString nameStemOf(const SceneObject &object)
{
    return kindOf(object).facts.nameStem.isEmpty() && !object.attached.empty()
               ? "Key"
               : kindOf(object).facts.nameStem;
}

/// What a key with this label is called, unless that is taken. Empty if the label gives no name, as
/// the "Key" of a new key does not.
QString nameForLabel(const SceneObject &key, const QString &label)
{
    const QString kind = nameStemOf(key);
    const QString stem = nameStemOfLabel(label);
    return stem.isEmpty() || kind.isEmpty() || isSameName(stem, kind) ? QString() : stem + kind;
}

/// The same for the label that it has.
QString nameForOwnLabel(const Scene &scene, const SceneObject &key)
{
    const Step &step = scene.mainStep(key);
    const Label label = definesLabelledKey(step.command().id()) ? labelOf(scene, step) : Label{};
    return label.isSource ? QString() : nameForLabel(key, label.text);
}

/// Whether FreeNames could have made `name` of `wanted`.
bool isMadeOf(const QString &name, const QString &wanted)
{
    return !wanted.isEmpty() && (name == wanted || isNumberedName(name, wanted));
}

Objects inNeedOfNames(const Scene &scene, Objects objects)
{
    std::erase_if(objects, [&scene](const SceneObject *object) {
        return kindOf(*object).firstName(scene, *object).isEmpty();
    });
    return objects;
}

} // namespace

Result<Change> nameArgument(const Scene &scene, const SceneObject &object, int argument,
                            const QString &name)
{
    const CommandSource &source = *scene.keyStep(object).source;
    if (const QString old = constantAt(scene.build(), source, argument); !old.isEmpty())
        return old == name ? Change{} : renameConstant(scene, old, name);
    Naming naming{scene, name, source.command.number(argument), source.location};
    const Placing *placing = scene.lines().placingAt(source.readAt);
    if (placing && downCodeArgument(source.command)
        && placing->writtenCodes.contains(naming.number))
        naming.written = placing->writtenCodes.at(naming.number);
    if (isNumbered(source.command)) {
        naming.addInScene(object);
        return naming.finish(Section::Gauges);
    }
    const std::optional<ObjectKind> stored = source.command.spec->parameters[argument].object;
    naming.storedKind = stored;
    naming.addEverywhere(stored.value_or(ObjectKind::TouchMacro));
    return naming.finish(stored ? Section::Pictures : Section::Keys);
}

bool canBeNamed(const Scene &scene, const SceneObject &object)
{
    return namingArgument(scene.keyStep(object).command()) || !scene.nameOf(object).isEmpty();
}

Result<Change> setName(const Scene &scene, const SceneObject &object, const QString &words)
{
    // The number in "Heat(2)" is no part of the set's name.
    const QString name =
        nameFrom(scene.nameOf(object).endsWith(')') ? words.section('(', 0, 0) : words);
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked || name.isEmpty())
        return unlocked ? namelessWords() : unlocked.failure();
    return kindOf(object).rename(scene, object, name);
}

Result<Change> setName(const Scene &scene, const ObjectKey &macro, const QString &words)
{
    const QString name = nameFrom(words);
    const QString old = constantOf(scene.build(), macro);
    if (name.isEmpty() || macro.kind == ObjectKind::SystemMacro)
        return name.isEmpty() ? namelessWords()
                              : Failure{Tr::tr("%1 cannot have a name").arg(describe(macro))};
    if (old.isEmpty()) {
        Naming naming{scene, name, macro.number, scene.design().sourceOf(macro).definition};
        naming.addEverywhere(macro.kind);
        return naming.finish(clearsDisplay(scene.build(), macro) ? Section::Screens
                                                                 : Section::Parts);
    }
    Result<Change> change = old == name ? Change{} : renameConstant(scene, old, name);
    change = andThen(change, forScene(relabel, macro, ObjectType::Text, old, words));
    if (const std::optional<ObjectKey> bar = scene.design().navigationBar())
        change = andThen(change, forScene(relabel, *bar, ObjectType::Switch, old, words));
    const bool renamesTab = scene.build().symbols.numbers.find(old + NavigationKeySuffix)
                            && !scene.build().symbols.numbers.find(name + NavigationKeySuffix);
    if (!renamesTab)
        return change;
    return andThen(change, forScene(renameConstant, QString(old + NavigationKeySuffix),
                                    QString(name + NavigationKeySuffix)));
}

Result<Change> nameNewObjects(const Scene &scene, const Objects &objects)
{
    return forEach(inNeedOfNames(scene, objects), [](const Scene &now, const SceneObject &object) {
        const QString name = kindOf(object).firstName(now, object);
        return name.isEmpty() ? Change{} : setName(now, object, name);
    });
}

Result<Change> nameCopies(const Scene &scene, const Objects &objects)
{
    return forEach(inNeedOfNames(scene, objects), [](const Scene &now, const SceneObject &object) {
        const QString first = kindOf(object).firstName(now, object);
        const QString wanted = nameForOwnLabel(now, object);
        return first.isEmpty()
                   ? Change{}
                   : setName(now, object,
                             wanted.isEmpty() ? first : FreeNames(now.build()).take(wanted));
    });
}

Result<Change> nameAfter(const Scene &scene, const SceneObject &key, const QString &words)
{
    const QString wanted = nameForLabel(key, words);
    if (wanted.isEmpty() || !isNumberedName(scene.nameOf(key), nameStemOf(key)))
        return Change{};
    return setName(scene, key, FreeNames(scene.build()).take(wanted));
}

Result<Change> nameAfterNewLabel(const Scene &scene, const SceneObject &key,
                                 const QString &oldLabel)
{
    const QString name = scene.nameOf(key);
    const QString wanted = nameForOwnLabel(scene, key);
    const bool isOurs = isNumberedName(name, kindOf(key).facts.nameStem)
                        || isMadeOf(name, nameForLabel(key, oldLabel));
    if (wanted.isEmpty() || !isOurs || isMadeOf(name, wanted))
        return Change{};
    return setName(scene, key, FreeNames(scene.build()).take(wanted));
}

} // namespace edip
