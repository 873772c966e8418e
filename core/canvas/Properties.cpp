#include "canvas/Properties.h"

#include "canvas/Offset.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/structure/Names.h"
#include "canvas/themes/Themes.h"
#include "compiler/SingleLine.h"
#include "device/CommandTable.h"
#include "export/texts/TextEditing.h"
#include "insight/ReadOuts.h"
#include "language/Parser.h"

namespace edip {
namespace {

constexpr QStringView AlignmentLetters = u"LCR"; // In the order of Alignment.

/// None unless the text is one string.
std::optional<QString> plainText(const Scene &scene, const Step &step)
{
    const Statement statement = parseLine(scene.lines().lineOf(step.source->location));
    const bool isOneString = std::ssize(statement.arguments) == step.command().numbers.size() + 1
                             && statement.arguments.back().kind == Expression::Kind::String;
    return isOneString ? std::optional(statement.arguments.back().text) : std::nullopt;
}

/// What a key's label starts with that is not its words: the alignment, and the empty lines under
/// an icon.
QString labelPrefix(const Scene &scene, const Step &step, const QString &text)
{
    if (!definesLabelledKey(step.command().id()))
        return {};
    int length = !text.isEmpty() && AlignmentLetters.contains(text.front()) ? 1 : 0;
    const SceneObject *key = scene.objectWith(step.ref);
    while (key && scene.stepWith(*key, CommandId::DrawPicture) && text.mid(length).startsWith('|'))
        ++length;
    return text.left(length);
}

/// None unless the text is one stored string, written as a plain string in the project's own files.
std::optional<QString> storedLabel(const Scene &scene, const Step &step)
{
    if (scene.model().isMonochrome() || step.command().id() == CommandId::DefineKeyboard)
        return std::nullopt;
    const auto index = static_cast<int>(&step - scene.steps().data());
    const auto code =
        static_cast<char>(scene.settingBefore(index, CommandId::SetStringCode).number(0));
    const QByteArray &data = step.command().data;
    if (code == 0 || data.size() < 2 || data.indexOf(code) != data.size() - 2)
        return std::nullopt;
    const QString before = QString::fromLatin1(data.chopped(2));
    const FlashObject *string = scene.build().image.findWithFallback(
        {ObjectKind::String, uchar(data.back()), scene.page()});
    if (!string || !before.sliced(labelPrefix(scene, step, before).size()).trimmed().isEmpty())
        return std::nullopt;
    const SourceLocation &line = scene.build().sourceMap.at(string->key).definition;
    const Statement statement = parseLine(scene.lines().lineOf(line));
    if (!scene.lines().canInsertAt(line) || statement.arguments.size() != 2
        || statement.arguments[1].kind != Expression::Kind::String)
        return std::nullopt;
    return statement.arguments[1].text;
}

/// Fails unless it is a text that compiles at that place.
Result<QString> checked(const Scene &scene, const QString &source, std::size_t notesBefore)
{
    Symbols symbols{.codeTables = scene.build().symbols.codeTables,
                    .codeTable = scene.build().symbols.codeTable,
                    .textMode = scene.build().symbols.textMode};
    const std::vector<SourceNote> &notes = scene.build().index.notes();
    for (const SourceNote &note : std::span(notes).first(std::min(notesBefore, notes.size()))) {
        if (note.kind == SourceNote::Kind::Definition && note.string)
            symbols.strings.define({note.text, note.string});
        else if (note.kind == SourceNote::Kind::Definition)
            symbols.numbers.define({note.text, note.value});
    }
    const AssembledLine line = assembleLine(scene.model(), QString("#ZT " + source), symbols);
    return line.error ? Result<QString>(Failure{line.error->message}) : source;
}

Result<Change> replaceText(const Scene &scene, const Step &step, const Result<QString> &source)
{
    if (const QString lock = scene.lines().lockOf(*step.source); !lock.isEmpty() || !source)
        return source ? Failure{Tr::tr("the text is locked: %1").arg(lock)} : source.failure();
    const SourceLocation &place = step.source->location;
    return Change{
        {TextEdit::replace(place.file, place.line, SourceLines::textRange(*step.source), *source)}};
}

TextEdit argumentEdit(const Scene &scene, const CommandSource &source, int argument, int value)
{
    const Parameter &parameter = source.command.spec->parameters[argument];
    const bool isQuantity = parameter.kind <= ParameterKind::Y;
    return TextEdit::replace(source.location.file, source.location.line, source.arguments[argument],
                             isQuantity
                                 ? withOffset(scene.lines().argument(source, argument),
                                              value - source.command.number(argument))
                                 : scene.lines().spell(parameter, value, source.notesBefore));
}

const Step *readingOf(const Scene &scene, const SceneObject &gauge)
{
    const Step *reading = scene.stepWith(gauge, CommandId::ShowInstrumentValue);
    return reading ? reading : scene.stepWith(gauge, CommandId::ShowBargraphValue);
}

/// A reading that shows the gauge's own values goes on doing so when their range changes.
TextEdits scaleEdit(const Scene &scene, Command gauge, const Step &reading, int argument, int value)
{
    constexpr int Start = 5;
    const auto plainScale = [&gauge] {
        return QString("%1=%1;%2=%2").arg(gauge.number(Start)).arg(gauge.number(Start + 1));
    };
    if ((argument != Start && argument != Start + 1) || plainText(scene, reading) != plainScale())
        return {};
    gauge.numbers[argument] = value;
    const SourceLocation &place = reading.source->location;
    return {TextEdit::replace(place.file, place.line, SourceLines::textRange(*reading.source),
                              '"' + plainScale() + '"')};
}

CommandId dimmingCommand(const SceneObject &gauge)
{
    return gauge.type == ObjectType::Bargraph ? CommandId::DimWithBargraph
                                              : CommandId::DimWithInstrument;
}

} // namespace

bool hasLabel(const Step &step)
{
    const std::vector<Parameter> &parameters = step.command().spec->parameters;
    return !parameters.empty() && parameters.back().kind == ParameterKind::Text;
}

Label labelOf(const Scene &scene, const Step &step)
{
    if (const std::optional<QString> stored = storedLabel(scene, step))
        return {*stored};
    const std::optional<QString> plain = plainText(scene, step);
    if (plain)
        return {plain->sliced(labelPrefix(scene, step, *plain).size())};
    const TextRange range = SourceLines::textRange(*step.source);
    return {
        scene.lines().lineOf(step.source->location).sliced(range.start, range.length()).toString(),
        true};
}

Result<Change> setLabel(const Scene &scene, const Step &step, const Label &label)
{
    const Label old = labelOf(scene, step);
    if (label.text == old.text && label.isSource == old.isSource)
        return Change{};
    if (label.isSource)
        return replaceText(scene, step, checked(scene, label.text, step.source->notesBefore));

    // On a page that only borrows the macro, the new text is a translation.
    const bool isOfAllPages =
        step.command().id() == CommandId::DefineKeyboard
        || step.command().id() == CommandId::ShowBargraphValue
        || step.command().id() == CommandId::ShowInstrumentValue
        || isReadOut(step.command(), scene.lines().lineOf(step.source->location));
    if (storedLabel(scene, step) || (scene.page() != step.ref.macro.page && !isOfAllPages)) {
        const Result<TextEdits> edits =
            translateLabel(scene.build(), *step.source, scene.page(), label.text);
        return edits ? andThen(Change{*edits}, fitKeyIcon) : edits.failure();
    }
    QString prefix = labelPrefix(scene, step, plainText(scene, step).value_or(QString()));
    if (prefix.isEmpty() && !labelPrefix(scene, step, label.text).isEmpty())
        prefix = "C";
    const Result<Change> change =
        replaceText(scene, step, textAsSource(scene, prefix + label.text));
    if (!definesLabelledKey(step.command().id())
        || (!themeMacro(scene.build())
            && !scene.stepWith(*scene.objectWith(step.ref), CommandId::DrawPicture)))
        return change;
    return andThen(andThen(change, fitKeyIcon),
                   forObject([label](const Scene &now, const SceneObject &key) {
                       return nameAfter(now, key, label.text);
                   }));
}

std::optional<Alignment> alignmentOf(const Scene &scene, const Step &step)
{
    if (!definesLabelledKey(step.command().id()) || !plainText(scene, step)
        || storedLabel(scene, step))
        return std::nullopt;
    return parseKeyLabel(step.command().data).alignment;
}

Result<Change> setAlignment(const Scene &scene, const Step &step, Alignment alignment)
{
    const QString text = plainText(scene, step).value_or(QString());
    const bool hasLetter = !text.isEmpty() && AlignmentLetters.contains(text.front());
    return replaceText(scene, step,
                       textAsSource(scene, AlignmentLetters[static_cast<int>(alignment)]
                                               + text.sliced(hasLetter ? 1 : 0)));
}

Result<QString> textAsSource(const Scene &scene, const QString &text)
{
    const QString oneLine = QString(text).remove('\r').replace('\n', '|');
    const bool prefersSingle = oneLine.contains('"') && !oneLine.contains('\'');
    return checked(scene,
                   prefersSingle ? '\'' + oneLine + '\''
                                 : '"' + QString(oneLine).replace('"', "\",34,\"") + '"',
                   SourceIndex::MaxNotes);
}

Result<Change> setArgument(const Scene &scene, const SceneObject &object, const Step &step,
                           int argument, int value)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const Command &command = step.command();
    const int before = command.number(argument);
    Change change;
    if (value == before)
        return change;
    change.edits.push_back(argumentEdit(scene, *step.source, argument, value));
    const bool namesObject =
        (isNumbered(command) && argument == 0)
        || command.spec->parameters[argument].kind == ParameterKind::ReturnCode;
    if (const Step *reading = readingOf(scene, object); reading && &step == &scene.mainStep(object))
        change.add(scaleEdit(scene, step.command(), *reading, argument, value));
    for (const int index : namesObject ? object.steps : std::vector<int>()) {
        const CommandSource &source = *scene.steps()[index].source;
        const std::optional<Companion> role = companionRole(source.command.id());
        if (role && role->numberArgument && source.command.number(*role->numberArgument) == before)
            change.edits.push_back(argumentEdit(scene, source, *role->numberArgument, value));
    }
    return change;
}

Result<Change> setVariant(const Scene &scene, const SceneObject &object, CommandId variant)
{
    if (const Status unlocked = checkUnlocked(scene, {&object}); !unlocked)
        return unlocked.failure();
    const CommandSource &source = *scene.mainStep(object).source;
    const SourceLocation &place = source.location;
    Change change{
        {TextEdit::replace(place.file, place.line, parseLine(scene.lines().lineOf(place)).nameRange,
                           CommandTable::of(scene.model()).find(variant)->name())}};
    if (object.type == ObjectType::ReadOut) {
        const QRect &area = object.bounds;
        const int x = variant == CommandId::DrawTextLeft    ? area.left()
                      : variant == CommandId::DrawTextRight ? area.right()
                                                            : area.center().x();
        change.edits.push_back(argumentEdit(scene, source, 0, x));
    }
    if (object.type == ObjectType::Text
        && !scene.settingBefore(object.mainStep, CommandId::SetTextAngle).flag(0)) {
        Stage before = scene.before();
        for (int step = 0; step < object.mainStep; ++step)
            before.perform(scene.steps()[step].command());

        // Tried in the middle of the screen, where the least of it is cut off.
        Command trial = source.command;
        trial.numbers[0] = scene.picture().width() / 2;
        const int left = before.perform(trial).left();
        trial.spec = CommandTable::of(scene.model()).find(variant);
        const int x = source.command.number(0) + left - before.perform(trial).left();
        change.edits.push_back(
            argumentEdit(scene, source, 0, std::clamp(x, 0, scene.picture().width())));
    }
    return change;
}

std::optional<bool> dimsBacklight(const Scene &scene, const SceneObject &object)
{
    const bool isGauge =
        object.type == ObjectType::Bargraph || object.type == ObjectType::Instrument;
    if (!isGauge || !CommandTable::of(scene.model()).find(dimmingCommand(object)))
        return std::nullopt;
    return scene.stepWith(object, dimmingCommand(object)) != nullptr;
}

Result<Change> setDimsBacklight(const Scene &scene, const SceneObject &gauge, bool dims)
{
    if (const Status unlocked = checkUnlocked(scene, {&gauge}); !unlocked)
        return unlocked.failure();
    const Step *old = scene.stepWith(gauge, dimmingCommand(gauge));
    if (dims == (old != nullptr))
        return Change{};
    if (old)
        return Change{
            {TextEdit::removeLine(old->source->location.file, old->source->location.line)}};
    const CommandRef &last = scene.steps()[gauge.steps.back()].ref;
    const Result<TextEdit> edit =
        scene.lines().insertion(scene.build().sourceMap.at(last.macro), last.index + 1,
                                {CommandTable::of(scene.model()).find(dimmingCommand(gauge))->name()
                                 + ' ' + scene.lines().argument(*scene.mainStep(gauge).source, 0)});
    if (!edit)
        return edit.failure();

    // It now shows the brightness, which a value of its own would change at each visit.
    Change change{{*edit}};
    if (const Step *value = scene.stepWith(gauge, gauge.type == ObjectType::Bargraph
                                                      ? CommandId::SetBargraphValue
                                                      : CommandId::SetInstrumentValue))
        change.edits.push_back(
            TextEdit::removeLine(value->source->location.file, value->source->location.line));
    return change;
}

std::vector<const SourceNote *> constantsOf(const Scene &scene, const SceneObject &object)
{
    std::vector<const SourceNote *> definitions;
    const Step *place = scene.placeStep(object);
    for (int i = 0; place && i < place->command().numbers.size(); ++i) {
        const CommandSource &source = *place->source;
        for (const SourceNote &use : axisOf(source.command, i)
                                         ? scene.lines().usesIn(source, source.arguments[i])
                                         : std::vector<SourceNote>()) {
            const SourceNote *definition = scene.lines().definitionAt(use, source.notesBefore);
            if (definition && scene.lines().assignedRange(*definition)
                && std::ranges::count(definitions, definition) == 0)
                definitions.push_back(definition);
        }
    }
    return definitions;
}

Result<Change> setConstant(const Scene &scene, const SourceNote &definition, int value)
{
    const SourceLocation &place = definition.location;
    const std::optional<TextRange> range = scene.lines().assignedRange(definition);
    if (!range)
        return Failure{Tr::tr("'%1' is not simply assigned in one of the project's files")
                           .arg(definition.text)};
    const QString expression =
        scene.lines().lineOf(place).sliced(range->start, range->length()).toString();
    return Change{{TextEdit::replace(place.file, place.line, *range,
                                     withOffset(expression, value - definition.value))}};
}

} // namespace edip
