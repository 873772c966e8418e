#include "compiler/evaluation/DirectiveArguments.h"

#include "compiler/report/Suggestion.h"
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
    case ArgumentKind::Colour: return !isFile && !Evaluator::isText(argument);
    case ArgumentKind::Name:
        return argument.kind == Expression::Kind::Constant
               || argument.kind == Expression::Kind::Call;
    case ArgumentKind::Sample: return Evaluator::isText(argument);
    case ArgumentKind::Amount:
    case ArgumentKind::Text:
    case ArgumentKind::Regions: return !isFile;
    case ArgumentKind::String: return isString;
    case ArgumentKind::FileName: return isFile;
    }
    return false;
}

QString expectation(ArgumentKind kind)
{
    switch (kind) {
    case ArgumentKind::Amount:
    case ArgumentKind::Colour:
    case ArgumentKind::Number: return Tr::tr("a number");
    case ArgumentKind::Name: return Tr::tr("a name");
    case ArgumentKind::Regions: return Tr::tr("character codes");
    case ArgumentKind::Sample:
    case ArgumentKind::Text:
    case ArgumentKind::String: return Tr::tr("a string in quotation marks");
    case ArgumentKind::FileName: return Tr::tr("a name in angle brackets");
    }
    return {};
}

/// A single code, or all up to it.
bool addCodes(Evaluator &evaluator, Range allowed, const Expression &expression, bool endsSpan,
              std::vector<int> &codes)
{
    constexpr qsizetype MostCodes = 256;
    const Range range = endsSpan ? Range{codes.back(), allowed.maximum} : allowed;
    const std::optional<int> last =
        evaluator.numberIn(range, expression, [] { return Tr::tr("this character code"); });
    if (!last)
        return false;
    for (int code = endsSpan ? codes.back() + 1 : *last;
         code <= *last && std::ssize(codes) <= MostCodes; ++code)
        codes.push_back(code);
    if (std::ssize(codes) > MostCodes)
        evaluator.reporter().error(expression.range,
                                   Tr::tr("a font holds at most %1 characters").arg(MostCodes));
    return std::ssize(codes) <= MostCodes;
}

/// Takes `32-57 + 65` apart: here a plus joins regions, and a minus spans one.
bool addRegions(Evaluator &evaluator, Range allowed, const Expression &expression, bool endsSpan,
                std::vector<int> &codes)
{
    std::vector<std::pair<const Expression *, bool>> waiting = {{&expression, endsSpan}};
    while (!waiting.empty()) {
        const auto [part, isEnd] = waiting.back();
        waiting.pop_back();
        const bool isSpan = part->op == Operator::Subtract;
        if (part->kind == Expression::Kind::Binary && (isSpan || part->op == Operator::Add)) {
            waiting.emplace_back(&part->operands[1], isSpan);
            waiting.emplace_back(&part->operands[0], isEnd);
        } else if (!addCodes(evaluator, allowed, *part, isEnd, codes)) {
            return false;
        }
    }
    return true;
}

/// The older form lists the first and the last code of each region, separated by commas.
bool readRegions(Evaluator &evaluator, Range allowed, std::span<const Expression> items,
                 std::vector<int> &codes)
{
    const bool arePairs =
        items.size() % 2 == 0 && std::ranges::none_of(items, [](const Expression &item) {
            return item.kind == Expression::Kind::Binary;
        });
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (!addRegions(evaluator, allowed, items[i], arePairs && i % 2 == 1, codes))
            return false;
    }
    return true;
}

/// Evaluates what one parameter takes from the front of `rest`.
std::optional<DirectiveArgument> takeArgument(Evaluator &evaluator,
                                              const DirectiveParameter &parameter,
                                              std::span<const Expression> &rest)
{
    const std::size_t count =
        parameter.kind == ArgumentKind::Text ? std::size_t(
            std::ranges::find(rest, Expression::Kind::FileName, &Expression::kind) - rest.begin())
        : parameter.kind == ArgumentKind::Regions ? std::max<std::size_t>(rest.size() - 1, 1)
                                                  : 1;
    const std::span<const Expression> items = rest.first(count);
    rest = rest.subspan(count);

    DirectiveArgument argument{.range = {items.front().range.start, items.back().range.end},
                               .text = items.front().text};
    if (parameter.kind == ArgumentKind::Number || parameter.kind == ArgumentKind::Colour) {
        const std::optional<int> number =
            evaluator.numberIn(parameter.range, items.front(),
                               [&parameter] { return '\'' + parameter.shownName() + '\''; });
        if (!number)
            return std::nullopt;
        argument.number = *number;
    } else if (parameter.kind == ArgumentKind::Text || parameter.kind == ArgumentKind::Sample) {
        const std::optional<CodedText> text = evaluator.text(items);
        if (!text)
            return std::nullopt;
        argument.coded = *text;
    } else if (parameter.kind == ArgumentKind::Regions
               && !readRegions(evaluator, parameter.range, items, argument.numbers)) {
        return std::nullopt;
    }
    return argument;
}

std::optional<int> readPage(Evaluator &evaluator, const Expression &page, const DirectiveSpec &spec)
{
    const Model &model = evaluator.model();
    if (model.pageCount > 1
        && (spec.object || spec.id == DirectiveId::Characters || spec.id == DirectiveId::Value))
        return evaluator.numberIn({0, model.pageCount - 1}, page,
                                  [] { return Tr::tr("the page"); });
    evaluator.reporter().error(page.range,
                               Tr::tr("%1 has no pages on the %2").arg(spec.keyword, model.name));
    return std::nullopt;
}

} // namespace

const DirectiveSpec *resolveKeyword(Evaluator &evaluator, const Statement &statement,
                                    const DirectiveMatch &match)
{
    const Model &model = evaluator.model();
    Reporter &reporter = evaluator.reporter();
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
    for (const CommandSpec &spec : CommandTable::of(model).statements())
        keywords.append(QString::fromLatin1(spec.letters));
    const QString meant = nearestName(statement.name, keywords);
    if (isStatementKeyword(statement.name)) {
        reporter.error(
            statement.nameRange,
            Tr::tr("the %1 has nothing that %2 could apply to").arg(model.name, statement.name));
        return nullptr;
    }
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

        do {
            if (!directive.arguments.emplace_back(takeArgument(evaluator, parameter, rest)))
                return std::nullopt;
        } while (parameter.count == DirectiveParameter::Count::OneOrMore && !rest.empty()
                 && suits(parameter.kind, rest.front()));
    }

    if (!rest.empty()) {
        reporter.error(rest.front().range,
                       Tr::tr("this argument has no place in %1").arg(spec.signature()));
        return std::nullopt;
    }
    const std::optional<int> page = statement.page ? readPage(evaluator, *statement.page, spec) : 0;
    if (!page)
        return std::nullopt;
    directive.page = *page;
    return directive;
}

} // namespace edip
