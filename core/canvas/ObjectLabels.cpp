#include "canvas/ObjectLabels.h"

#include "canvas/Names.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/values/ValueLine.h"
#include "compiler/SingleLine.h"
#include "compiler/text/TextSurvey.h"
#include "design/CellText.h"
#include "design/Labels.h"
#include "device/CommandTable.h"
#include "edit/FreeNames.h"
#include "language/Parser.h"
#include "texts/editing/TextEditing.h"
#include "texts/editing/TextWriter.h"

namespace edip {
namespace {

/// The row of the one string that the label names, if other labels name it too. Else null.
const TextRow *sharedRowOf(const TextTable &table, const CommandLabel &label)
{
    if (label.strings.size() != 1 || !label.text.trimmed().isEmpty())
        return nullptr;
    const auto row = std::ranges::find(table.rows, label.strings.front(), &TextRow::string);
    return row != table.rows.end() && row->labels.size() > 1 ? &*row : nullptr;
}

/// Without the letter that a key takes from its string for the alignment. That goes into `label`.
TextsByPage wordsOf(const TextRow &row, CommandLabel &label)
{
    const bool takesLetter = label.needsLetter && label.text.isEmpty();
    label.prefix += label.text;
    TextsByPage texts;
    for (const auto &[page, cell] : row.cells) {
        if (cell.state != TextCell::State::Given)
            continue;
        const bool hasLetter = takesLetter && startsWithAlignmentLetter(cell.text);
        texts[page] = cell.text.sliced(hasLetter ? 1 : 0);
        if (hasLetter && std::exchange(label.needsLetter, false))
            label.prefix += cell.text.front();
    }
    return texts;
}

/// As translateLabel(), but for this label alone. One that shares its string, or has none, gets a
/// string of its own. New words on page 0 start without translations; a new translation keeps the
/// texts of the other pages.
Result<Change> translateAlone(const Scene &scene, const CommandSource &command, const QString &text)
{
    using Form = CommandLabel::Form;
    const CompileResult &build = scene.build();
    const int page = scene.page();
    const std::vector<CommandLabel> labels = labelsOf(scene.lines());
    const auto found = std::ranges::find(labels, &command, &CommandLabel::source);
    TextTable table = textTableOf(scene.design());
    const TextRow *shared = found == labels.end() ? nullptr : sharedRowOf(table, *found);
    const bool isLiteral =
        found != labels.end() && (found->form == Form::Words || found->form == Form::Literal);
    if (!shared && !isLiteral)
        return translateLabel(scene.design(), command, page, text);

    CommandLabel label = *found;
    TextsByPage texts = shared ? wordsOf(*shared, label) : TextsByPage{{0, label.text}};
    const QString words = page == 0 ? text : texts.begin()->second.value();
    if (page == 0)
        texts.clear();
    texts[page] = text;

    // The writer would join a string with the same words, and give that the translation.
    if (page != 0)
        table.rows.clear();
    const TextRow own{
        FreeNames(build).take(constantStemOf(words), "Text"),
        std::nullopt,
        0,
        {{0, {TextCell::State::Given, page == 0 ? QString() : words, label.location()}}},
        {label}};
    TextWriter writer(scene.design(), table, {.movesAllLabels = true});
    writer.write(own, texts);
    return writer.finish();
}

constexpr QStringView AlignmentLetters = u"LCR"; // In the order of Alignment.

/// None unless the text is one string.
std::optional<QString> plainText(const Scene &scene, const Step &step)
{
    const Statement statement = scene.lines().statementAt(step.source->location);
    const bool isOneString = std::ssize(statement.arguments) == step.command().numbers.size() + 1
                             && statement.arguments.back().kind == Expression::Kind::String;
    return isOneString ? std::optional(statement.arguments.back().text) : std::nullopt;
}

/// What a key's label starts with that is not its words: the alignment, and the empty lines under
/// an icon. A menu has a letter for its direction before that.
QString labelPrefix(const Scene &scene, const Step &step, const QString &text)
{
    qsizetype length = steeringLetterCount(step.command().id(), text);
    const SceneObject *key = scene.objectWith(step.ref);
    while (key && scene.stepWith(*key, CommandId::DrawPicture) && text.mid(length).startsWith('|'))
        ++length;
    return text.left(length);
}

/// None unless the text is one stored string, written as a plain string in the project's own files.
std::optional<QString> storedLabel(const Scene &scene, const Step &step)
{
    if (!hasCommand(scene.model(), CommandId::SetStringCode)
        || step.command().id() == CommandId::DefineKeyboard)
        return std::nullopt;
    const auto index = scene.indexOf(step);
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
    const SourceLocation &line = scene.design().sourceOf(string->key).definition;
    const Statement statement = scene.lines().statementAt(line);
    if (!scene.lines().canInsertAt(line) || statement.arguments.size() != 2
        || statement.arguments[1].kind != Expression::Kind::String)
        return std::nullopt;
    return statement.arguments[1].text;
}

/// None unless the step is in a part, and its words are an argument of the placing.
std::optional<CommandLabel> givenLabel(const Scene &scene, const Step &step)
{
    const std::optional<CommandLabel> label =
        step.ref.macro.kind == ObjectKind::Placing ? labelOf(
            scene.lines(), step.ref.macro, *step.source, stringCodesOf(scene.build().sourceMap))
                                                   : std::nullopt;
    return label && label->argument ? label : std::nullopt;
}

/// Fails unless it is a text that compiles at that place.
Result<QString> checked(const Scene &scene, const QString &source, ReadingPosition readAt)
{
    Symbols symbols{.codeTables = scene.build().symbols.codeTables,
                    .codeTable = scene.build().symbols.codeTable,
                    .textMode = scene.build().symbols.textMode};
    for (const SourceNote &note : scene.build().index.notesBefore(readAt)) {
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
    return Change{
        {replacing(step.source->location, SourceLines::textRange(*step.source), *source)}};
}

/// A first word in lower case looks to the compiler as if the letter of its alignment belonged to
/// it. Where that letter cannot be left out, the line says that it is meant.
Result<Change> replaceKeyLabel(const Scene &scene, const Step &step, const QString &start,
                               const QString &words)
{
    const QString needed = neededLabelStart(start, words);
    Result<Change> change = replaceText(scene, step, textAsSource(scene, needed + words));
    const SourceLocation &place = step.source->location;
    const QStringView line = scene.lines().lineOf(place);
    if (change && needed.size() == 1 && needed != "|" && !words.isEmpty() && words.front().isLower()
        && parseLine(line).comment.isEmpty())
        change->edits.push_back(
            replacing(place, {place.range.end, static_cast<int>(line.size())},
                      " ; " + commentSilencing(warningName(Warning::LabelLetter))));
    return change;
}

} // namespace

QString neededLabelStart(const QString &start, const QString &words)
{
    if (words.isEmpty() || (start == "C" && words.front().isLower()))
        return {};
    return start.isEmpty() && startsWithAlignmentLetter(words) ? "C" : start;
}

bool hasLabel(const Step &step)
{
    const std::vector<Parameter> &parameters = step.command().spec->parameters;
    return step.command().id() == CommandId::DrawReadOut
           || (!parameters.empty() && parameters.back().kind == ParameterKind::Text);
}

Label labelOf(const Scene &scene, const Step &step)
{
    if (step.command().id() == CommandId::DrawReadOut)
        return {valueLineOf(scene.build(), step.command().number("value")).sample};
    if (const std::optional<QString> stored = storedLabel(scene, step))
        return {*stored};
    if (const std::optional<CommandLabel> given = givenLabel(scene, step)) {
        const bool isSource = given->form == CommandLabel::Form::Computed
                              || given->form == CommandLabel::Form::Strings;
        return {isSource ? scene.lines().textAt(given->location()) : given->text, isSource};
    }
    const std::optional<QString> plain = plainText(scene, step);
    if (plain)
        return {plain->sliced(labelPrefix(scene, step, *plain).size())};
    return {scene.lines().textArgument(*step.source), true};
}

Result<Change> setLabel(const Scene &scene, const Step &step, const Label &label, LabelReach reach)
{
    const Label old = labelOf(scene, step);
    if (label.text == old.text && label.isSource == old.isSource)
        return Change{};
    if (step.command().id() == CommandId::DrawReadOut)
        return setSample(scene, step.command().number("value"), label.text);
    const std::optional<CommandLabel> given = givenLabel(scene, step);
    if (given
        && (label.isSource || (!storedLabel(scene, step) && scene.page() == given->macro.page))) {
        const QString start =
            startsWithAlignmentLetter(label.text) ? given->safePrefix() : given->prefix;
        const Result<QString> source =
            label.isSource ? label.text : argumentSource(scene, start + label.text);
        return source ? Result(Change{{replacing(given->location(), *source)}}) : source.failure();
    }
    if (label.isSource)
        return replaceText(scene, step, checked(scene, label.text, step.source->readAt));

    // On a page that only borrows the macro, the new text is a translation.
    const bool isOfAllPages = step.command().id() == CommandId::DefineKeyboard
                              || kindOf(*scene.objectWith(step.ref)).facts.showsValue;
    if (storedLabel(scene, step)
        || (scene.page()
                != storedMacroOf(scene.build().sourceMap, step.ref.macro)
                       .value_or(step.ref.macro)
                       .page
            && !isOfAllPages)) {
        return andThen(reach == LabelReach::ThisOne
                           ? translateAlone(scene, *step.source, label.text)
                           : translateLabel(scene.design(), *step.source, scene.page(), label.text),
                       fitKeyIcon);
    }
    QString prefix = labelPrefix(scene, step, plainText(scene, step).value_or(QString()));
    if (step.command().id() == CommandId::DefineMenuKey)
        prefix += QStringView(u"UC").sliced(prefix.size());
    if (!definesLabelledKey(step.command().id()))
        return replaceText(scene, step, textAsSource(scene, prefix + label.text));
    Result<Change> change = replaceKeyLabel(scene, step, prefix, label.text);
    if (!scene.theme().macro
        && !scene.stepWith(*scene.objectWith(step.ref), CommandId::DrawPicture))
        return change;
    return andThen(andThen(change, fitKeyIcon),
                   forObject(nameAfterNewLabel, labelOf(scene, step).text));
}

std::optional<Alignment> alignmentOf(const Scene &scene, const Step &step)
{
    if (!definesLabelledKey(step.command().id())
        || plainText(scene, step).value_or(QString()).isEmpty() || storedLabel(scene, step))
        return std::nullopt;
    return parseKeyLabel(step.command().data).alignment;
}

Result<Change> setAlignment(const Scene &scene, const Step &step, Alignment alignment)
{
    const QString text = plainText(scene, step).value_or(QString());
    return replaceKeyLabel(scene, step, AlignmentLetters[static_cast<int>(alignment)],
                           text.sliced(steeringLetterCount(step.command().id(), text)));
}

Result<QString> argumentSource(const Scene &scene, const QString &text)
{
    return text.contains('"') && text.contains('\'')
               ? Failure{Tr::tr("a part's text cannot have both kinds of quotation mark")}
               : textAsSource(scene, text);
}

Result<QString> textAsSource(const Scene &scene, const QString &text)
{
    const QString oneLine = QString(text).remove('\r').replace('\n', '|');
    const bool prefersSingle = oneLine.contains('"') && !oneLine.contains('\'');
    return checked(scene,
                   prefersSingle ? '\'' + oneLine + '\''
                                 : '"' + QString(oneLine).replace('"', "\",34,\"") + '"',
                   ReadingPosition::end());
}

} // namespace edip
