#include "language/LineHelp.h"

#include "device/CommandTable.h"
#include "device/ParameterNames.h"
#include "device/Tr.h"
#include "language/Directives.h"
#include "language/ExpressionParser.h"
#include "language/Lexer.h"
#include "language/Reference.h"

namespace edip {
namespace {

bool endsValue(const Token &token)
{
    return token.kind != TokenKind::Operator || token.is(u")") || token.is(u"]");
}

bool startsText(const Token &token)
{
    return token.kind == TokenKind::String || token.kind == TokenKind::HexString
           || token.kind == TokenKind::FileName || token.kind == TokenKind::Unclosed
           || token.is(u"!");
}

/// Counts the arguments before the cursor. None if the cursor is on the name or in the comment.
std::optional<int> argumentAt(const std::vector<Token> &tokens, int column)
{
    if (column < tokens.front().range.end)
        return std::nullopt;
    int argument = 0;
    int depth = 0;
    for (std::size_t i = 1; tokens[i].kind != TokenKind::End; ++i) {
        const Token &token = tokens[i];
        if (token.range.start > column)
            break;
        const bool isPassed = token.range.start < column;
        if (token.kind == TokenKind::Comment && isPassed)
            return std::nullopt;
        depth += token.is(u"(") ? 1 : token.is(u")") ? -1 : 0;
        const bool isSeparator = i > 1 && isPassed && token.is(u",");
        const bool lacksSeparator = i > 1 && startsText(token) && endsValue(tokens[i - 1]);
        if (depth == 0 && (isSeparator || lacksSeparator))
            ++argument;
    }
    return argument;
}

LineHelp helpFrom(const ReferenceEntry &entry, std::optional<int> current = {})
{
    LineHelp help{.name = entry.name, .current = current, .summary = entry.summary};
    for (const ReferenceEntry::Argument &argument : entry.arguments)
        help.parameters.append(argument.name);
    if (current) {
        const ReferenceEntry::Argument &argument = entry.arguments[*current];
        help.parameterHelp = argument.help;
        if (!argument.range.isEmpty())
            help.parameterHelp += " (" + argument.range + ')';
    }
    return help;
}

LineHelp commandHelp(const CommandSpec &spec, std::optional<int> argument)
{
    const int count = static_cast<int>(spec.parameters.size());
    if (!argument || count == 0 || (*argument >= count && spec.parameters.back().isNumber()))
        return helpFrom(entryOf(spec));
    return helpFrom(entryOf(spec), std::min(*argument, count - 1));
}

/// A string or a file name passes over the optional parameters that cannot take it.
int parameterTaking(const DirectiveSpec &spec, int argument, TokenKind kind)
{
    const auto takesIt = [kind](const DirectiveParameter &parameter) {
        return parameter.count != DirectiveParameter::Count::Optional
               || (kind == TokenKind::FileName
                       ? parameter.kind == ArgumentKind::FileName
                       : kind != TokenKind::String || parameter.kind == ArgumentKind::String
                             || parameter.kind == ArgumentKind::Text);
    };
    const auto found =
        std::find_if(spec.parameters.begin() + argument, spec.parameters.end(), takesIt);
    return found == spec.parameters.end() ? argument
                                          : static_cast<int>(found - spec.parameters.begin());
}

LineHelp directiveHelp(const DirectiveSpec &spec, std::optional<int> argument, TokenKind atCursor)
{
    if (!argument || *argument >= std::ssize(spec.parameters))
        return helpFrom(entryOf(spec));
    return helpFrom(entryOf(spec), parameterTaking(spec, *argument, atCursor));
}

} // namespace

std::optional<LineHelp> helpForLine(QStringView line, int column, const Model &model)
{
    const std::vector<Token> tokens = tokenize(line);
    const Token &first = tokens.front();
    if (first.kind == TokenKind::Command) {
        if (const CommandSpec *spec = CommandTable::of(model).find(commandLetters(first)))
            return commandHelp(*spec, argumentAt(tokens, column));
    } else if (first.kind == TokenKind::Name && !ExpressionParser::isAssignment(tokens[1])) {
        const auto token = std::ranges::find_if(
            tokens, [column](const Token &each) { return column <= each.range.end; });
        if (const DirectiveSpec *spec = findDirective(first.text.toString(), model).spec)
            return directiveHelp(*spec, argumentAt(tokens, column),
                                 token == tokens.end() ? TokenKind::End : token->kind);
        if (const CommandSpec *spec = CommandTable::of(model).findStatement(first.text.toString()))
            return commandHelp(*spec, argumentAt(tokens, column));
    } else if (first.kind == TokenKind::ModelName) {
        return LineHelp{.name = first.text.toString(),
                        .parameters = {translatedName("\"title\"")},
                        .summary = Tr::tr("Choose the display and name the project")};
    }
    return std::nullopt;
}

} // namespace edip
