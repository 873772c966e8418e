#include "insight/Completion.h"

#include "compiler/evaluation/Functions.h"
#include "compiler/sources/FileLocator.h"
#include "compiler/sources/StockLibrary.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "insight/Choices.h"
#include "language/Directives.h"
#include "language/Lexer.h"
#include "language/LineHelp.h"

#include <QDir>
#include <QSet>

namespace edip {
namespace {

void addStatements(Completions &result, const CompileResult &build, const Model &model,
                   bool isCommand)
{
    if (isCommand) {
        for (const CommandSpec &spec : CommandTable::of(model).commands()) {
            if (spec.use != CommandUse::UploadOnly)
                result.items.push_back({spec.name(), spec.help});
        }
        return;
    }
    for (const Model &each : build.model ? std::span<const Model>() : allModels())
        result.items.push_back({each.name});
    for (const DirectiveSpec &spec : allDirectives()) {
        if (model.isIn(spec.models))
            result.items.push_back({spec.keyword, spec.help});
    }
    for (const CommandSpec &spec : CommandTable::of(model).statements())
        result.items.push_back({QString::fromLatin1(spec.letters), spec.help});
}

void addChoices(Completions &result, const CompileResult &build, const Model &model,
                const Token &first, const std::optional<LineHelp> &help)
{
    const CommandSpec *spec = first.kind == TokenKind::Command
                                  ? CommandTable::of(model).find(commandLetters(first))
                                  : CommandTable::of(model).findStatement(first.text.toString());
    if (!spec || !help || !help->current)
        return;
    if (spec->parameters[*help->current].kind == ParameterKind::Value) {
        for (const ValueDefinition &value : build.symbols.values)
            result.items.push_back({value.name, value.samples.empty()
                                                    ? QString()
                                                    : readableText(value.samples.at(0))});
        result.suitsParameter = true;
    }
    for (const Choice &choice : choicesFor(build, spec->parameters[*help->current])) {
        result.items.push_back(
            {choice.source(),
             choice.object ? describe(*choice.object) : QString::number(choice.value),
             choice.colour, choice.object});
        result.suitsParameter = true;
    }
}

void addNames(Completions &result, const CompileResult &build, bool wantsString, bool isFirst)
{
    const Symbols &symbols = build.symbols;
    if (wantsString) {
        for (const QString &name : symbols.strings.names())
            result.items.push_back({name, Tr::tr("string constant")});
        return;
    }
    for (const QString &name : symbols.numbers.names()) {
        const std::optional<int> value = symbols.numbers.find(name)->value;
        result.items.push_back({name, value ? "= " + QString::number(*value) : QString()});
    }
    for (const QString &name : isFirst ? QStringList() : functionNames())
        result.items.push_back({name + '(', Tr::tr("function")});
}

Completions fileCompletions(const CompileResult &build, const QString &file, const Token &name,
                            const QString &line)
{
    const QString typed = name.text.sliced(1).toString();
    const qsizetype start = std::max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1;
    const QChar separator = typed.contains('/') ? '/' : '\\';
    const QString closer = line.indexOf('>', name.range.end) >= 0 ? "" : ">";
    QStringList folders = {folderOf(file)};
    if (build.model)
        folders << stockLibraryFolder() + '/' + build.model->name << stockLibraryFolder();

    Completions result{{name.range.start + 1 + static_cast<int>(start), name.range.end}};
    QSet<QString> seen;
    for (const QString &folder : folders) {
        const QString detail = folder == folders.front() ? QString() : Tr::tr("stock library");
        for (const QFileInfo &entry : QDir(joinPath(folder, typed.first(start)))
                                          .entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot)) {
            if (!entry.fileName().startsWith(typed.sliced(start), Qt::CaseInsensitive)
                || seen.contains(entry.fileName()))
                continue;
            seen.insert(entry.fileName());
            result.items.push_back(
                {entry.fileName() + (entry.isDir() ? QString(separator) : closer), detail});
        }
    }
    return result;
}

} // namespace

Completions completionsAt(const CompileResult &build, const Model &model, const QString &file,
                          const QString &line, int column)
{
    const std::vector<Token> tokens = tokenize(QStringView(line).left(column));
    const Token *last = tokens.size() > 1 ? &tokens[tokens.size() - 2] : nullptr;
    const bool touches = last && last->range.end == column;
    if (touches && last->kind == TokenKind::Unclosed && last->text.startsWith('<'))
        return fileCompletions(build, file, *last, line);
    const bool isWord = touches
                        && (last->kind == TokenKind::Name || last->kind == TokenKind::Command
                            || last->kind == TokenKind::ModelName);
    if (touches && !isWord && last->kind != TokenKind::Operator)
        return {};

    Completions result{{isWord ? last->range.start : column, column}};
    const QString typed = line.mid(result.range.start, result.range.length());
    const bool isFirst = tokens.size() == (isWord ? 2 : 1);
    if (isFirst)
        addStatements(result, build, model, typed.startsWith('#'));
    else
        addChoices(result, build, model, tokens.front(), helpForLine(line, column, model));
    if (!typed.startsWith('#'))
        addNames(result, build,
                 !isFirst && tokens.size() > (isWord ? 2 : 1)
                     && tokens[tokens.size() - (isWord ? 3 : 2)].is(u"!"),
                 isFirst);

    QSet<QString> seen;
    std::erase_if(result.items, [&](const Completion &item) {
        const bool isRepeat = seen.contains(item.text.toUpper());
        seen.insert(item.text.toUpper());
        return isRepeat || !item.text.startsWith(typed, Qt::CaseInsensitive);
    });
    return result;
}

} // namespace edip
