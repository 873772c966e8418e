#include "compiler/DirectiveArguments.h"

#include "compiler/Suggestion.h"
#include "device/CommandTable.h"
#include "device/Tr.h"

namespace edip {
namespace {

bool suits(ArgumentKind kind, const Expression &argument)
{
    const bool isFile = argument.kind == Expression::Kind::FileName;
    const bool isString = argument.kind == Expression::Kind::String;
    switch (kind) {
    case ArgumentKind::Number: return !isFile && (!isString || argument.text.size() == 1);
    case ArgumentKind::String: return isString;
    case ArgumentKind::FileName: return isFile;
    }
    return false;
}

QString expectation(ArgumentKind kind)
{
    switch (kind) {
    case ArgumentKind::Number: return Tr::tr("a number");
    case ArgumentKind::String: return Tr::tr("a string in quotation marks");
    case ArgumentKind::FileName: return Tr::tr("a name in angle brackets");
    }
    return {};
}

} // namespace

const DirectiveSpec *resolveKeyword(Evaluator &evaluator, const Statement &statement)
{
    const Model &model = evaluator.model();
    Reporter &reporter = evaluator.reporter();
    const DirectiveMatch match = findDirective(statement.name, model);
    if (match.spec && !model.isIn(match.spec->models)) {
        reporter.error(statement.nameRange,
                       Tr::tr("the %1 has no '%2'; it exists on %3")
                           .arg(model.name, match.spec->keyword, modelNames(match.spec->models)));
        return nullptr;
    }
    if (match.spec && match.isMisspelt) {
        reporter.warn(
            Warning::MisspeltKeyword, statement.nameRange,
            Tr::tr("'%1' is taken to mean '%2'").arg(statement.name, match.spec->keyword));
    }
    if (match.spec)
        return match.spec;

    QStringList keywords;
    for (const DirectiveSpec &spec : allDirectives()) {
        if (model.isIn(spec.models))
            keywords.append(spec.keyword);
    }
    const QString meant = nearestName(statement.name, keywords);
    if (CommandTable::of(model).find(statement.name.toLatin1())) {
        reporter.error(statement.nameRange,
                       Tr::tr("expected '#' before the command %1").arg(statement.name));
    } else if (meant.isEmpty()) {
        reporter.error(
            statement.nameRange,
            Tr::tr("'%1' is no keyword; expected a keyword, a command or '=' after a constant")
                .arg(statement.name));
    } else {
        reporter.error(statement.nameRange,
                       withSuggestion(Tr::tr("there is no keyword '%1'").arg(statement.name),
                                      statement.name, keywords));
    }
    return findDirective(meant, model).spec;
}

std::optional<Directive> bindDirective(Evaluator &evaluator, const Statement &statement,
                                       const DirectiveSpec &spec)
{
    Reporter &reporter = evaluator.reporter();
    Directive directive{&spec, statement.range, statement.name};
    std::span<const Expression> rest = statement.arguments;
    for (const DirectiveParameter &parameter : spec.parameters) {
        if (rest.empty() || !suits(parameter.kind, rest.front())) {
            if (parameter.count == DirectiveParameter::Count::Optional) {
                directive.arguments.emplace_back();
                continue;
            }
            const int end = statement.range.end;
            reporter.error(
                rest.empty() ? TextRange{end, end} : rest.front().range,
                Tr::tr("expected %1, as in %2").arg(expectation(parameter.kind), spec.signature()));
            return std::nullopt;
        }

        const Expression &argument = rest.front();
        rest = rest.subspan(1);
        const std::optional<int> number =
            parameter.kind == ArgumentKind::Number
                ? evaluator.numberIn(parameter.range, argument, '\'' + parameter.name + '\'')
                : 0;
        if (!number)
            return std::nullopt;
        directive.arguments.emplace_back(DirectiveArgument{argument.range, *number, argument.text});
    }

    if (!rest.empty()) {
        reporter.error(rest.front().range,
                       Tr::tr("this argument has no place in %1").arg(spec.signature()));
        return std::nullopt;
    }
    if (statement.page) {
        reporter.error(statement.page->range,
                       Tr::tr("the %1 has no pages").arg(evaluator.model().name));
        return std::nullopt;
    }
    return directive;
}

} // namespace edip
