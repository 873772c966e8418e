#include "canvas/Properties.h"

#include "canvas/Offset.h"
#include "compiler/SingleLine.h"
#include "compiler/sources/StockLibrary.h"
#include "device/CommandTable.h"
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

struct StoredLabel {
    SourceLocation place; ///< Of the text in its `String:` line.
    QString text;
};

/// None unless the text is one stored string, written as a plain string in the project's own files.
std::optional<StoredLabel> storedLabel(const Scene &scene, const Step &step)
{
    if (scene.model().isMonochrome() || step.command().id() == CommandId::DefineKeyboard)
        return std::nullopt;
    const auto index = static_cast<int>(&step - scene.steps().data());
    const auto code =
        static_cast<char>(scene.settingBefore(index, CommandId::SetStringCode).number(0));
    const QByteArray &data = step.command().data;
    if (code == 0 || data.size() < 2 || data.indexOf(code) != data.size() - 2)
        return std::nullopt;
    const QByteArray before = data.chopped(2);
    const FlashObject *string = scene.build().image.findWithFallback(
        {ObjectKind::String, uchar(data.back()), scene.page()});
    if (!string
        || !(definesLabelledKey(step.command().id()) ? parseKeyLabel(before).text : before)
                .trimmed()
                .isEmpty())
        return std::nullopt;
    const SourceLocation &line = scene.build().sourceMap.at(string->key).definition;
    const Statement statement = parseLine(scene.lines().lineOf(line));
    if (!scene.lines().canInsertAt(line) || statement.arguments.size() != 2
        || statement.arguments[1].kind != Expression::Kind::String)
        return std::nullopt;
    return StoredLabel{{line.file, line.line, statement.arguments[1].range},
                       statement.arguments[1].text};
}

QString alignmentLetter(const Step &step, const QString &text)
{
    const bool hasOne = definesLabelledKey(step.command().id()) && !text.isEmpty()
                        && AlignmentLetters.contains(text.front());
    return text.left(hasOne ? 1 : 0);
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

/// The right side of `name = expression`.
std::optional<TextRange> assignedRange(const Scene &scene, const SourceNote &definition)
{
    const Statement statement = parseLine(scene.lines().lineOf(definition.location));
    if (isStockFile(definition.location.file) || statement.kind != Statement::Kind::Calculation
        || statement.nameRange != definition.location.range)
        return std::nullopt;
    const Expression &whole = statement.arguments.front();
    const bool isPlain = whole.kind == Expression::Kind::Assignment && whole.op == Operator::None;
    return isPlain ? std::optional(whole.operands[1].range) : std::nullopt;
}

} // namespace

bool hasLabel(const Step &step)
{
    const std::vector<Parameter> &parameters = step.command().spec->parameters;
    return !parameters.empty() && parameters.back().kind == ParameterKind::Text;
}

Label labelOf(const Scene &scene, const Step &step)
{
    if (const std::optional<StoredLabel> stored = storedLabel(scene, step))
        return {stored->text};
    const std::optional<QString> plain = plainText(scene, step);
    if (plain)
        return {plain->sliced(alignmentLetter(step, *plain).size())};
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
    if (const std::optional<StoredLabel> stored = storedLabel(scene, step);
        stored && !label.isSource) {
        const Result<QString> source = textAsSource(scene, label.text);
        if (!source)
            return source.failure();
        return Change{{TextEdit::replace(stored->place.file, stored->place.line,
                                         stored->place.range, *source)}};
    }
    if (label.isSource)
        return replaceText(scene, step, checked(scene, label.text, step.source->notesBefore));
    QString letter = alignmentLetter(step, plainText(scene, step).value_or(QString()));
    if (letter.isEmpty() && !alignmentLetter(step, label.text).isEmpty())
        letter = "C";
    return replaceText(scene, step, textAsSource(scene, letter + label.text));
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
    return replaceText(scene, step,
                       textAsSource(scene, AlignmentLetters[static_cast<int>(alignment)]
                                               + labelOf(scene, step).text));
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
            if (definition && assignedRange(scene, *definition)
                && std::ranges::count(definitions, definition) == 0)
                definitions.push_back(definition);
        }
    }
    return definitions;
}

Result<Change> setConstant(const Scene &scene, const SourceNote &definition, int value)
{
    const SourceLocation &place = definition.location;
    const std::optional<TextRange> range = assignedRange(scene, definition);
    if (!range)
        return Failure{Tr::tr("'%1' is not simply assigned in one of the project's files")
                           .arg(definition.text)};
    const QString expression =
        scene.lines().lineOf(place).sliced(range->start, range->length()).toString();
    return Change{{TextEdit::replace(place.file, place.line, *range,
                                     withOffset(expression, value - definition.value))}};
}

} // namespace edip
