#include "compiler/SingleLine.h"

#include "compiler/evaluation/CommandAssembler.h"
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

AssembledLine assembleLine(const Model &model, QStringView line, Symbols &symbols)
{
    const Statement statement = parseLine(line);
    if (statement.kind != Statement::Kind::Command)
        return {{}, SyntaxError{statement.range, Tr::tr("expected a command such as #DL")}};

    AssembledLine result;
    result.error = firstError(model, statement, symbols, [&](Evaluator &evaluator) {
        if (const std::optional<Command> command = assembleCommand(evaluator, statement))
            result.bytes = encodeCommand(*command);
    });
    return result;
}

std::optional<SyntaxError> defineConstant(const QString &definition, Symbols &symbols)
{
    const Statement statement = parseLine(definition);
    const bool isString = statement.kind == Statement::Kind::StringDefinition;
    if (!isString && (statement.kind != Statement::Kind::Calculation || !definition.contains('=')))
        return SyntaxError{statement.range, Tr::tr("expected NAME=VALUE")};

    return firstError(allModels().front(), statement, symbols, [&](Evaluator &evaluator) {
        const Expression &whole = statement.arguments.front();
        if (isString)
            symbols.strings.define({statement.name, evaluator.bytes(statement.arguments), true});
        else if (definition[whole.operands.back().range.start] == '"')
            symbols.strings.define(
                {statement.name, evaluator.bytes({&whole.operands.back(), 1}), true});
        else
            symbols.numbers.define({statement.name, evaluator.number(whole), true});
    });
}

} // namespace edip
