#include "compiler/SingleLine.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// Runs `evaluate` on a statement that has no syntax error, and returns the first error of either.
template <typename Evaluate>
std::optional<SyntaxError> firstError(const Model &model, const Statement &statement,
                                      Symbols &symbols, Evaluate evaluate)
{
    if (statement.error)
        return statement.error;
    Reporter reporter;
    reporter.enterFile({});
    const Definitions nothing;
    Evaluator evaluator(model, symbols, nothing, reporter);
    evaluate(evaluator);
    for (const Diagnostic &diagnostic : reporter.takeDiagnostics()) {
        if (diagnostic.severity == Severity::Error)
            return SyntaxError{diagnostic.location.range, diagnostic.message};
    }
    return std::nullopt;
}

} // namespace

Result<QByteArray> AssembledLine::bytesOnPage(const CharacterCodes &codes, int page) const
{
    const Result<CodedText> text =
        error ? Failure{error->message} : codes.bind(assembled.text, page, assembled.command.id());
    if (!text)
        return text.failure();
    Command command = assembled.command;
    command.data = codesOf(*text);
    return encodeCommand(command);
}

AssembledLine assembleLine(const Model &model, QStringView line, Symbols &symbols)
{
    // Room for the longest text, written as numbers.
    constexpr int LongestLine = 1'000'000;
    if (line.size() > LongestLine)
        return {
            {},
            SyntaxError{{}, Tr::tr("the command has more than %1 characters").arg(LongestLine)}};
    const Statement statement = parseLine(line);
    if (statement.kind != Statement::Kind::Command)
        return {{}, SyntaxError{statement.range, Tr::tr("expected a command such as #DL")}};

    AssembledLine result;
    result.error = firstError(model, statement, symbols, [&](Evaluator &evaluator) {
        result.assembled = assembleCommand(evaluator, statement).value_or(AssembledCommand());
    });
    return result;
}

std::optional<SyntaxError> defineConstant(const QString &definition, Symbols &symbols)
{
    const Statement statement = parseLine(definition);
    const bool isString = statement.kind == Statement::Kind::StringDefinition;
    if (!isString && (statement.kind != Statement::Kind::Calculation || !definition.contains('=')))
        return SyntaxError{statement.range, Tr::tr("expected NAME=VALUE")};

    const auto define = [&](Evaluator &evaluator) {
        const Expression &whole = statement.arguments.front();
        if (isString)
            symbols.strings.define({statement.name, evaluator.text(statement.arguments), true});
        else if (definition[whole.operands.back().range.start] == '"')
            symbols.strings.define(
                {statement.name, evaluator.text({&whole.operands.back(), 1}), true});
        else
            symbols.numbers.define({statement.name, evaluator.number(whole), true});
    };
    if (!firstError(allModels().front(), statement, symbols, define))
        return std::nullopt;

    // Whether the project has codes for the characters shows where it uses them.
    const TextMode mode = std::exchange(symbols.textMode, TextMode::Unicode);
    std::optional<SyntaxError> error = firstError(allModels().front(), statement, symbols, define);
    symbols.textMode = mode;
    return error;
}

} // namespace edip
