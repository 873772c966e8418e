#include "insight/Lookup.h"

#include "device/Tr.h"
#include "formats/TextFile.h"
#include "language/CommandText.h"

#include <set>

namespace edip {
namespace {

bool isInLine(const SourceLocation &location, const SourcePosition &position)
{
    return location.line == position.line && location.file == position.file;
}

bool covers(const SourceLocation &location, const SourcePosition &position)
{
    return isInLine(location, position) && position.column >= location.range.start
           && position.column <= location.range.end;
}

} // namespace

QString lineOf(const CompileResult &build, const QString &file, int line)
{
    const QString text = build.sourceTexts.value(file);
    return splitLines(text).value(line - 1).toString();
}

QString textAt(const CompileResult &build, const SourceLocation &location)
{
    return lineOf(build, location.file, location.line)
        .mid(location.range.start, location.range.length());
}

const SourceNote *noteAt(const CompileResult &build, const SourcePosition &position)
{
    const SourceNote *innermost = nullptr;
    for (const SourceNote &note : build.index.notes()) {
        if (covers(note.location, position)
            && (!innermost || note.location.range.length() < innermost->location.range.length()))
            innermost = &note;
    }
    return innermost;
}

const SourceNote *definitionOf(const CompileResult &build, const SourceNote &use)
{
    for (const SourceNote *note = &use; note != build.index.notes().data();) {
        if ((--note)->isDefinition() && note->namesSame(use))
            return note;
    }
    return nullptr;
}

std::optional<CommandPlace> commandAt(const CompileResult &build, const SourcePosition &position)
{
    for (const auto &[key, object] : build.sourceMap) {
        for (const CommandSource &source : object.commands) {
            if (!isInLine(source.location, position)
                || source.command.id() == CommandId::BeginScreen)
                continue;
            CommandPlace place{key, &source};
            const auto count =
                std::min<qsizetype>(source.command.numbers.size(), std::ssize(source.arguments));
            for (int i = 0; i < count; ++i) {
                if (covers({position.file, position.line, source.arguments[i]}, position))
                    place.argument = i;
            }
            return place;
        }
    }
    return std::nullopt;
}

std::vector<MacroCommand> allCommands(const CompileResult &build)
{
    std::vector<MacroCommand> all;
    for (const auto &[key, macro] : build.sourceMap) {
        for (const CommandSource &source : macro.commands)
            all.push_back({key, source});
    }
    return all;
}

std::optional<ObjectKey> objectNamedBy(const CompileResult &build, const Command &command,
                                       int argument, int page)
{
    if (argument >= std::ssize(command.spec->parameters) || argument >= command.numbers.size())
        return std::nullopt;
    const Parameter &parameter = command.spec->parameters[argument];
    const bool isCode =
        parameter.kind == ParameterKind::ReturnCode && command.number(argument) != 0;
    if (!isCode && !parameter.object)
        return std::nullopt;
    ObjectKey key{parameter.object.value_or(ObjectKind::TouchMacro), command.number(argument),
                  page};
    if (!build.sourceMap.contains(key))
        key.page = 0;
    return build.sourceMap.contains(key) ? std::optional(key) : std::nullopt;
}

std::optional<ObjectKey> objectAt(const CompileResult &build, const SourcePosition &position)
{
    if (const std::optional<CommandPlace> place = commandAt(build, position)) {
        if (!place->argument)
            return std::nullopt;
        return objectNamedBy(build, place->source->command, *place->argument, place->macro.page);
    }
    for (const auto &[key, object] : build.sourceMap) {
        if (isInLine(object.definition, position))
            return key;
    }
    return std::nullopt;
}

QString constantOf(const CompileResult &build, const ObjectKey &object)
{
    const auto source = build.sourceMap.find(object);
    if (source == build.sourceMap.end() || object.kind == ObjectKind::SystemMacro)
        return {};
    if (object.kind == ObjectKind::Placing)
        return source->second.placing.value().part;

    // The number is the first argument, so its note is the line's first.
    const auto notes = build.index.notesOfLine(source->second.definition, source->second.readAt);
    const bool isNumber = !notes.empty() && notes[0].kind == SourceNote::Kind::Use
                          && !notes[0].string && notes[0].value == object.number;
    return isNumber ? notes[0].text : QString();
}

QString titleOf(const CompileResult &build, const ObjectKey &object)
{
    const QString name = constantOf(build, object);
    if (object.kind == ObjectKind::Placing)
        return Tr::tr("the part %1").arg(name);
    return name.isEmpty() ? describe(object) : name + " (" + describe(object) + ')';
}

QString labelText(const CompileResult &build, QByteArrayView label, int page)
{
    const Symbols &symbols = build.symbols;
    return bytesAsText(label, symbols.textMode != TextMode::Vendor ? symbols.codes.onPage(page)
                              : symbols.codeTable != 0             ? stockLetters()
                                                                   : windowsLetters());
}

std::optional<int> argumentValueAt(const CompileResult &build, const SourcePosition &position)
{
    if (const std::optional<CommandPlace> place = commandAt(build, position);
        place && place->argument) {
        const Command &command = place->source->command;
        if (isStatement(command.id())
            && (command.spec->parameters[*place->argument].kind == ParameterKind::Value
                || command.spec->parameters[*place->argument].object == ObjectKind::Placing))
            return std::nullopt;
        const int value = place->source->command.number(*place->argument);
        const QString text = textAt(
            build, {position.file, position.line, place->source->arguments[*place->argument]});
        return text == QString::number(value) ? std::nullopt : std::optional(value);
    }
    const SourceNote *outermost = nullptr;
    for (const SourceNote &note : build.index.notes()) {
        if ((note.isConstant() || note.kind == SourceNote::Kind::Result) && !note.string
            && covers(note.location, position)
            && (!outermost || note.location.range.length() > outermost->location.range.length()))
            outermost = &note;
    }
    return outermost ? std::optional(outermost->value) : std::nullopt;
}

std::vector<int> pagesOf(const CompileResult &build)
{
    std::set<int> pages = {0};
    for (const auto &[key, source] : build.sourceMap)
        pages.insert(key.page);
    return {pages.begin(), pages.end()};
}

QString constantAt(const CompileResult &build, const CommandSource &source, int argument)
{
    for (const SourceNote &note : build.index.notesOfLine(source.location, source.readAt)) {
        if (note.kind == SourceNote::Kind::Use
            && note.location.range == source.arguments.at(argument))
            return note.text;
    }
    return {};
}

} // namespace edip
