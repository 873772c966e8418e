#include "compiler/parts/PartDefinition.h"

#include "language/Directives.h"

namespace edip {
namespace {

/// Null unless the line starts a macro or a part.
const DirectiveSpec *headingIn(const Model &model, const Statement &statement)
{
    const DirectiveSpec *spec = statement.kind == Statement::Kind::Directive
                                    ? findDirective(statement.name, model).spec
                                    : nullptr;
    return spec && spec->isHeading() ? spec : nullptr;
}

/// Returns the line of the next heading, or else the one after the last.
int readSection(const Model &model, const ParsedSource &source, PartDefinition::Section &section)
{
    // Constants after the last command are the project's, as they are after a macro's.
    std::size_t count = 0;
    int line = section.heading + 1;
    for (; line <= std::ssize(source.lines) && !headingIn(model, *source.lines[line - 1]); ++line) {
        const Statement &statement = *source.lines[line - 1];
        const bool isCommand = isRunByMacro(statement);
        if (isCommand || statement.kind == Statement::Kind::Calculation
            || statement.kind == Statement::Kind::StringDefinition)
            section.lines.push_back(line);
        count = isCommand ? section.lines.size() : count;
    }
    section.lines.resize(count);
    return line;
}

void addKeyCodes(const Model &model, const Statement &statement,
                 std::vector<const Expression *> &codes)
{
    const CommandTable &table = CommandTable::of(model);
    const CommandSpec *spec =
        statement.kind == Statement::Kind::Command     ? table.find(statement.name.toLatin1())
        : statement.kind == Statement::Kind::Directive ? table.findStatement(statement.name)
                                                       : nullptr;
    for (std::size_t i = 0;
         spec && i < std::min(spec->parameters.size(), statement.arguments.size()); ++i) {
        if (spec->parameters[i].kind == ParameterKind::ReturnCode)
            codes.push_back(&statement.arguments[i]);
    }
}

bool isSameCode(const Expression &one, const Expression &other)
{
    return one.kind == other.kind && one.operands.isEmpty() && one.value == other.value
           && one.text.compare(other.text, Qt::CaseInsensitive) == 0;
}

} // namespace

PartDefinition PartDefinition::read(const Model &model, const QString &file,
                                    const SharedSource &source, int line)
{
    PartDefinition part{file, source, {line}};
    int next = readSection(model, *source, part.body);
    for (const int each : part.body.lines)
        addKeyCodes(model, part.statementAt(each), part.keyCodes);

    const auto usesParameters = [&part](int each) {
        return std::ranges::any_of(part.statementAt(each).arguments,
                                   std::bind_front(&PartDefinition::usesParameter, &part));
    };
    for (bool isCutOff = false; next <= std::ssize(source->lines) && !part.strayHeading;) {
        const Statement &heading = part.statementAt(next);
        if (headingIn(model, heading)->object != ObjectKey{ObjectKind::TouchMacro} || heading.error
            || heading.arguments.size() != 1)
            break;
        const bool isOfKey = std::ranges::any_of(part.keyCodes, [&heading](const Expression *code) {
            return isSameCode(*code, heading.arguments.front());
        });
        Section section{next};
        next = readSection(model, *source, section);
        isCutOff = isCutOff || !isOfKey;
        if (!isCutOff)
            part.touchMacros.push_back(section);
        else if (isOfKey && std::ranges::any_of(section.lines, usesParameters))
            part.strayHeading = section.heading;
    }
    return part;
}

bool PartDefinition::owns(int line) const
{
    const auto has = [line](const Section &section) {
        return section.heading == line || std::ranges::binary_search(section.lines, line);
    };
    return has(body) || std::ranges::any_of(touchMacros, has);
}

bool PartDefinition::usesParameter(const Expression &expression) const
{
    for (std::vector<const Expression *> waiting = {&expression}; !waiting.empty();) {
        const Expression &each = *waiting.back();
        waiting.pop_back();
        if (std::ranges::any_of(parameters(), [&each](const Expression &parameter) {
                return isSameCode(parameter, each);
            }))
            return true;
        for (const Expression &operand : each.operands)
            waiting.push_back(&operand);
    }
    return false;
}

} // namespace edip
