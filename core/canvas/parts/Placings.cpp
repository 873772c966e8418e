#include "canvas/parts/Placings.h"

#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/actions/KeyMacros.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/objects/NewObjects.h"
#include "canvas/parts/Repetition.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/themes/Colours.h"
#include "compiler/text/TextSurvey.h"
#include "design/CellText.h"
#include "design/Labels.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"
#include "edit/MacroBlocks.h"
#include "edit/NewCommands.h"
#include "edit/Renaming.h"
#include "insight/Lookup.h"
#include "language/Directives.h"
#include "language/Parser.h"

#include <QRegularExpression>

namespace edip {
namespace {

using enum CommandId;

PortableLine placeLine(const Scene &scene, const QString &part, QPoint origin,
                       const QString &arguments)
{
    PortableLine line(scene.lines(),
                      {&CommandTable::of(scene.model()).at(PlacePart), {0, origin.x(), origin.y()}},
                      {part, {}, {}, arguments});
    line.styles = scene.theme().styles; // So the part need not set them all.
    return line;
}

QString freePartName(const Design &design)
{
    QStringList names;
    for (const ObjectKey &part : design.firstPlacings())
        names.append(design.nameOf(part));
    int count = 1;
    while (names.contains("Part" + QString::number(count), Qt::CaseInsensitive))
        ++count;
    return "Part" + QString::number(count);
}

/// The touch macros that only these objects run. One that takes a way back is rewritten for its
/// screen, and so stays where it is.
std::vector<MacroBlock> ownTouchMacros(const Scene &scene, const Objects &objects)
{
    std::vector<MacroBlock> blocks;
    for (const SceneObject *object : objects) {
        const Step &key = scene.keyStep(*object);
        for (const int argument : downCodeArgument(key.command())
                                      ? ownNumberArguments(key.command())
                                      : std::vector<int>()) {
            const std::optional<ObjectKey> macro =
                objectNamedBy(scene.build(), key.command(), argument, 0);
            if (!macro || scene.design().commandsNaming(*macro).size() > 1)
                continue;
            const ObjectSource &source = scene.design().sourceOf(*macro);
            const std::optional<MacroBlock> block = blockOf(scene.lines(), *macro);
            const auto staysPut = [](const CommandSource &each) {
                return each.mark == Mark::WayBack || drawsObject(each.command);
            };
            const TextRange code =
                scene.lines().statementAt(source.definition).arguments.front().range;
            if (block && std::ranges::none_of(source.commands, staysPut)
                && isSameName(scene.lines().textAt({block->file, source.definition.line, code}),
                              scene.lines().argument(*key.source, argument)))
                blocks.push_back(*block);
        }
    }
    return blocks;
}

/// A read-out in a part takes the colour of whatever it is placed on.
Snippet contentsOf(const Scene &scene, const Objects &objects)
{
    Snippet snippet = copyOf(scene, objects);
    for (std::vector<PortableLine> &lines : snippet.objects) {
        for (PortableLine &line : lines) {
            if (line.command().id() != DrawReadOut || !line.styles.contains(SetTextColours))
                continue;
            const auto own =
                std::ranges::find(objects, line.command(), [&scene](const SceneObject *each) {
                    return scene.mainStep(*each).command();
                });
            Command &colours = line.styles[SetTextColours];
            if (!backgroundPictureOf(scene)
                && colours.number("background")
                       == colourBehind(scene, (*own)->bounds.center(), (*own)->mainStep))
                colours.set("background", 0);
        }
    }
    return snippet;
}

Objects objectsInReach(const Scene &scene)
{
    Objects objects;
    for (const SceneObject &object : scene.objects()) {
        if (scene.isInReach(object))
            objects.push_back(&object);
    }
    return objects;
}

Result<Change> fillOpenedPart(const Scene &scene, const Snippet &snippet)
{
    MacroDraft draft(scene, scene.target());
    for (const std::vector<PortableLine> &lines : snippet.objects)
        draft.insert(0, lines);
    Result<Change> change = draft.finish();
    if (change)
        change->selectsNewObjects = false;
    return andThen(change, [](const Scene &now, const Objects &) {
        return makeParameters(now, objectsInReach(now));
    });
}

/// What a line of a part has that is to be a parameter.
struct NewParameter {
    QString name; ///< With its marks, if it is a text.
    SourceLocation place;
    QString spelling; ///< Of the place, afterwards.
    QString argument;
    std::optional<int> value;
};

QString freeParameterName(const QString &stem, const QStringList &taken)
{
    QString name = stem;
    for (int count = 2; taken.contains(name, Qt::CaseInsensitive); ++count)
        name = stem + QString::number(count);
    return name;
}

class ParameterFinder
{
public:
    explicit ParameterFinder(const Scene &scene)
        : m_scene(scene)
        , m_codes(stringCodesOf(scene.build().sourceMap))
    {
        for (const PartArgument &argument :
             scene.design().sourceOf(scene.target()).placing.value().arguments)
            (argument.text ? m_texts : m_values).append(argument.parameter);
    }

    void see(const Step &step)
    {
        const CommandSource &source = *step.source;
        const std::optional<CommandLabel> label =
            labelOf(m_scene.lines(), step.ref.macro, source, m_codes);
        if (label && !label->argument && source.command.id() != DefineMenuKey)
            addText(*label, step);
        for (const SourceNote &note :
             m_scene.build().index.notesOfLine(source.location, source.readAt)) {
            const auto argument =
                std::ranges::find(source.arguments, note.location.range.start, &TextRange::start);
            if (note.kind == SourceNote::Kind::ValueUse && argument != source.arguments.end())
                addValue({source.location.file, source.location.line, *argument});
        }
    }

    std::vector<NewParameter> found;

private:
    void addText(const CommandLabel &label, const Step &step)
    {
        static const QRegularExpression count("\\d+$");
        const std::vector<TextRange> &arguments = label.source->arguments;
        const bool namesString =
            label.strings.size() == 1 && label.text.isEmpty()
            && std::ssize(arguments) >= label.source->command.numbers.size() + 2;
        const QString argument =
            namesString
                ? m_scene.lines().textAt({label.location().file,
                                          label.location().line,
                                          {arguments.end()[-2].start, arguments.back().end}})
                : sourceOfCell(label.text);
        if (!namesString
            && (label.form != CommandLabel::Form::Words
                || parseLine(QString("#ZT " + argument)).arguments.size() != 1))
            return;
        const QString stem = constantStemOf(labelOf(m_scene, step).text).remove(count);
        const QString name = freeParameterName(
            stem + (m_scene.build().symbols.findValue(stem) ? "Text" : ""), m_texts);
        m_texts.append(name);
        const QString start =
            label.safePrefix().isEmpty() ? QString() : sourceOfCell(label.safePrefix()) + ',';
        found.push_back({'!' + name + '!', label.location(), start + '!' + name + '!', argument});
    }

    void addValue(const SourceLocation &place)
    {
        const QString argument = m_scene.lines().textAt(place);
        const std::optional<int> value =
            m_scene.build().symbols.findValue(QString(argument).remove(' '));
        if (!value)
            return;
        if (const auto same = std::ranges::find(found, value, &NewParameter::value);
            same != found.end()) {
            found.push_back({{}, place, same->name});
            return;
        }
        m_values.append(
            freeParameterName(m_scene.build().symbols.values[*value].baseName(), m_values));
        found.push_back({m_values.back(), place, m_values.back(), argument, value});
    }

    const Scene &m_scene;
    std::set<int> m_codes;
    QStringList m_texts;
    QStringList m_values;
};

std::vector<NewParameter> newParameters(const Scene &scene, const Objects &objects)
{
    if (!scene.openedPlacing())
        return {};
    ParameterFinder finder(scene);
    for (const SceneObject *object : objects) {
        for (const int step : object->allSteps()) {
            if (scene.steps()[step].ref.macro == scene.target())
                finder.see(scene.steps()[step]);
        }
    }
    return finder.found;
}

TextEdit appending(const SourceLocation &line, const QStringList &arguments)
{
    return replacing(line, {line.range.end, line.range.end}, ", " + arguments.join(", "));
}

} // namespace

const Placing &placingOf(const Scene &scene, const SceneObject &placing)
{
    return scene.design().sourceOf(scene.mainStep(placing).command().calledMacro()).placing.value();
}

Result<Change> openPlacing(const Scene &scene, const SceneObject &placing)
{
    return Change{.view = scene.viewInto(placing.mainStep)};
}

Result<Change> closePlacing(const Scene &scene)
{
    return Change{.view =
                      scene.viewInto(scene.openedPlacing() ? scene.placingOf(*scene.openedPlacing())
                                                           : std::nullopt)};
}

Result<Change> makePart(const Scene &scene, const Objects &objects)
{
    if (const Status unlocked = checkUnlocked(scene, objects); !unlocked || objects.empty())
        return unlocked ? Result(Change{}) : unlocked.failure();
    if (scene.openedPlacing())
        return Failure{Tr::tr("finish editing this part first")};
    MacroDraft draft(scene, scene.macro());
    int first = std::numeric_limits<int>::max(); // The placing takes the lowest one's place, so
                                                 // that nothing gets covered.
    const QPoint origin = scene.nearestOnScreen(boundsOf(objects).topLeft());
    for (const SceneObject *object : objects) {
        for (const int step : object->allSteps()) {
            const CommandRef &ref = scene.steps()[step].ref;
            if (ref.macro != scene.macro())
                return Failure{Tr::tr("%1 is in a part already").arg(scene.titleOf(*object))};
            draft.remove(ref.index);
            first = std::min(first, ref.index);
        }
    }
    const QString name = freePartName(scene.design());
    draft.insert(first, std::vector{placeLine(scene, name, origin, {})});

    const SourceLines &lines = scene.lines();
    Change definition;
    QStringList text = {"Part: " + name};
    for (const MacroBlock &block : ownTouchMacros(scene, objects)) {
        text.append(QString());
        for (int line = block.first; line <= block.last; ++line)
            text.append(lines.line(block.file, line).toString());
        definition.edits.push_back(cutBlock(lines, block));
    }
    definition.edits.push_back(appendMacro(endOfProject(lines), text));

    Result<Change> change = andThen(together(draft.finish(), definition), forObject(openPlacing));
    change = andThen(change, forScene(fillOpenedPart, contentsOf(scene, objects)));
    return andThen(change, forScene(closePlacing));
}

bool canBecomeParameters(const Scene &scene, const Objects &objects)
{
    return !newParameters(scene, objects).empty();
}

Result<Change> makeParameters(const Scene &scene, const Objects &objects)
{
    const std::vector<NewParameter> parameters = newParameters(scene, objects);
    if (parameters.empty())
        return Change{};
    Change change;
    QStringList names;
    std::optional<int> chooser;
    for (const PartArgument &argument :
         scene.design().sourceOf(scene.target()).placing.value().arguments) {
        if (const std::optional<ValueSet> set =
                argument.value ? scene.build().symbols.values[*argument.value].set : std::nullopt)
            chooser = set->chooser;
    }
    for (const NewParameter &each : parameters) {
        change.edits.push_back(replacing(each.place, each.spelling));
        if (!each.name.isEmpty())
            names.append(each.name);
        if (chooser && each.value && each.value != chooser
            && !scene.build().symbols.values[*each.value].set)
            change.add(makingSet(scene, *each.value, scene.build().symbols.values[*chooser].name));
    }
    change.edits.push_back(appending(scene.design().sourceOf(scene.target()).definition, names));

    for (const ObjectKey &key : scene.design().placingsLike(scene.target())) {
        const Placing &placing = scene.design().sourceOf(key).placing.value();
        const std::optional<int> member = memberNumberOf(scene.build(), placing);
        QStringList arguments;
        for (const NewParameter &each : parameters) {
            const ValueDefinition *value =
                each.value ? &scene.build().symbols.values[*each.value] : nullptr;
            const bool isOfSet = value && member && chooser && each.value != chooser
                                 && (!value->set || value->set->chooser == chooser);
            if (!each.name.isEmpty())
                arguments.append(isOfSet ? QString("%1(%2)").arg(value->baseName()).arg(*member)
                                         : each.argument);
        }
        const auto isEdited = [&placing](const TextEdit &edit) {
            return edit.file == placing.lines.front().file
                   && edit.from.line == placing.lines.front().line;
        };
        if (placing.caller && std::ranges::none_of(change.edits, isEdited))
            change.edits.push_back(appending(placing.lines.front(), arguments));
    }
    return change;
}

Result<Change> placeLike(const Scene &scene, const ObjectKey &placing, std::optional<QPoint> middle)
{
    const ObjectSource &part = scene.design().sourceOf(placing);
    const Placing &model = part.placing.value();
    for (std::optional<int> step = scene.openedPlacing(); step; step = scene.placingOf(*step)) {
        const ObjectKey outer = scene.steps()[*step].command().calledMacro();
        MacroWalker walker(scene.build().sourceMap);
        for (walker.start(placing); walker.next();)
            continue;
        const auto isOuter = [&](const ObjectKey &key) {
            return scene.design().sourceOf(key).definition
                   == scene.design().sourceOf(outer).definition;
        };
        if (std::ranges::any_of(walker.entered(), isOuter))
            return Failure{Tr::tr("a part cannot lie in itself")};
    }

    QStringList arguments;
    for (const PartArgument &argument : model.arguments) {
        if (model.caller) {
            const CommandSource &call = scene.design().sourceOf(*model.caller);
            arguments.append(scene.lines().withArguments(
                {call.location.file, call.location.line, argument.range}, call.readAt));
        } else { // Nothing is left to go by but the names that Make Part gives.
            arguments.append(argument.text ? '"' + argument.parameter + '"'
                             : scene.build().symbols.findValue(argument.parameter)
                                 ? argument.parameter
                                 : "0");
        }
    }
    MacroDraft draft(scene, scene.target());
    draft.insert(draft.endIndex(),
                 std::vector{placeLine(scene, model.part, middle ? QPoint() : model.origin,
                                       arguments.join(", "))});
    return !middle
               ? draft.finish()
               : andThen(draft.finish(),
                         forObject([middle](const Scene &now, const SceneObject &own) {
                             return moveBy(now, {&own},
                                           keptOnScreen(now, own.bounds.size(), *middle).topLeft()
                                               - own.bounds.topLeft());
                         }));
}

Result<Change> renamePart(const Scene &scene, const ObjectKey &placing, const QString &words)
{
    const QString name = nameFrom(words);
    for (const ObjectKey &other : scene.design().firstPlacings()) {
        if (isSameName(scene.design().nameOf(other), name)
            && scene.design().nameOf(other) != scene.design().nameOf(placing))
            return Failure{Tr::tr("there is a part '%1' already").arg(name)};
    }
    const SourceLocation &heading = scene.design().sourceOf(placing).definition;
    const int column = scene.lines().statementAt(heading).arguments.front().range.start;
    return changeOf(renameAt(scene.build(), {heading.file, heading.line, column}, name));
}

Result<Change> removePart(const Scene &scene, const ObjectKey &placing)
{
    const Placing &own = scene.design().sourceOf(placing).placing.value();
    const std::optional<MacroBlock> block = blockWithKeys(scene.lines(), placing);
    if (own.caller || !block)
        return Failure{Tr::tr("%1 is still placed; delete its placings first").arg(own.part)};
    for (int line = block->first; line <= block->last; ++line) {
        const Statement statement = scene.lines().statementAt(block->file, line);
        const DirectiveSpec *spec = statement.kind == Statement::Kind::Directive
                                        ? findDirective(statement.name, scene.model()).spec
                                        : nullptr;
        if (spec && !spec->isHeading())
            return Failure{
                Tr::tr("line %1 belongs to the whole project; move it out of the part first")
                    .arg(line)};
    }
    return Change{{cutBlock(scene.lines(), *block)}};
}

} // namespace edip
