#include "edit/NewCommands.h"

#include "device/CommandTable.h"

namespace edip {

Result<PortableLine> NewCommands::build(CommandId id, const NamedArguments &arguments) const
{
    Command command{CommandTable::of(m_design.model()).find(id)};
    if (!command.spec)
        return Failure{Tr::tr("the %1 has no command for that").arg(m_design.model().name)};
    const std::vector<Parameter> &parameters = command.spec->parameters;
    QStringList spellings;
    while (spellings.size() < std::ssize(parameters)) {
        const Parameter &parameter = parameters[spellings.size()];
        const auto argument = std::ranges::find(arguments, parameter.name, &Argument::parameter);
        if (argument == arguments.end() && parameter.isOptional)
            break;
        if (argument == arguments.end())
            return faultyLine(
                Tr::tr("%1 lacks '%2'").arg(command.spec->name(), parameter.shownName()));
        for (const int value : argument->values) {
            const Parameter &own = parameters.at(command.numbers.size());
            if (own.kind != ParameterKind::Amount
                && (value < 0 || value >= qint64(1) << (8 * own.width)))
                return faultyLine(Tr::tr("'%1' is %2; expected %3")
                                      .arg(own.shownName())
                                      .arg(value)
                                      .arg(own.rangeText()));
            command.numbers.append(value);
        }
        spellings.append(argument->spelling);
        spellings.resize(std::max(spellings.size(), command.numbers.size()));
    }
    return PortableLine(m_design.lines(), command, spellings);
}

NewCommands &NewCommands::add(CommandId id, const NamedArguments &arguments)
{
    if (const Result<PortableLine> line = build(id, arguments); !line)
        fail(line.failure());
    else if (m_lines)
        m_lines->push_back(*line);
    return *this;
}

NewCommands &NewCommands::add(const Command &command)
{
    if (m_lines)
        m_lines->emplace_back(m_design.lines(), command);
    return *this;
}

NewCommands &NewCommands::addCall(const ObjectKey &macro, const QString &name)
{
    if (const Command call = callOf(m_design.model(), macro); !call.spec)
        fail({Tr::tr("no command runs %1").arg(describe(macro))});
    else if (m_lines)
        m_lines->emplace_back(m_design.lines(), call, QStringList(name));
    return *this;
}

NewCommands &NewCommands::want(CommandId setting, const NamedArguments &arguments)
{
    if (const Result<PortableLine> line = build(setting, arguments); !line)
        fail(line.failure());
    else if (m_lines)
        m_lines->back().styles[setting] = line->command();
    return *this;
}

NewCommands &NewCommands::mark(Mark mark, const QString &name)
{
    if (m_lines)
        m_lines->back().setComment(commentFor(mark, name));
    return *this;
}

int NewCommands::take(const Result<int> &number)
{
    if (!number)
        fail(number.failure());
    return number ? *number : 1;
}

void NewCommands::fail(const Failure &failure)
{
    if (m_lines)
        m_lines = failure;
}

Result<Change> NewCommands::insertInto(const ObjectKey &macro, std::optional<qsizetype> index) const
{
    if (!m_lines || m_lines->empty())
        return m_lines ? Result(Change{}) : m_lines.failure();
    const SourceLines &lines = m_design.lines();
    const ObjectSource &source = m_design.sourceOf(macro);
    const qsizetype place = index.value_or(source.commands.size());
    const CommandSource *next = place < source.commands.size() ? &source.commands[place] : nullptr;
    const CommandSource *previous = place > 0 ? &source.commands[place - 1] : nullptr;
    const std::optional<SourceLocation> above =
        previous ? gapAfter(lines, *previous, next) : source.definition;
    if (!above || !lines.canInsertAt(*above))
        return noPlaceForLine();
    const CommandSource *neighbour = previous ? previous : next;
    const QString indentation =
        neighbour ? lines.indentationOf(*neighbour) : lines.usualIndentation(above->file);
    QStringList text;
    for (const PortableLine &line : *m_lines)
        text.append(indentation + line.text(lines, previous ? previous->readAt : source.readAt));
    return Change{{TextEdit::insertAfter(above->file, above->line, text.join('\n'))}};
}

Result<Change> NewCommands::replace(const CommandRef &old) const
{
    if (const Status unlocked = checkUnlocked(m_design, old); !unlocked || !m_lines)
        return m_lines ? unlocked.failure() : m_lines.failure();
    const CommandSource &source = m_design.sourceOf(old);
    return Change{
        {replacing(source.location, m_lines->front().text(m_design.lines(), source.readAt))}};
}

Result<QStringList> NewCommands::bodyAfter(const MacroBlock &block) const
{
    if (!m_lines)
        return m_lines.failure();
    const QString indentation = m_design.lines().usualIndentation(block.file);
    QStringList text;
    for (const PortableLine &line : *m_lines)
        text.append(indentation + line.text(m_design.lines(), block.readAt));
    return text;
}

Result<Change> NewCommands::appendAsMacro(const MacroBlock &block, const QString &heading) const
{
    const Result<QStringList> text = bodyAfter(block);
    return text ? Result(Change{{appendMacro(block, QStringList(heading) + *text)}})
                : text.failure();
}

Command callOf(const Model &model, const ObjectKey &macro)
{
    for (const CommandSpec &spec : CommandTable::of(model).commands()) {
        if (callsMacro(spec.id) && spec.parameters[0].object == macro.kind)
            return {&spec, {macro.number}};
    }
    return {};
}

} // namespace edip
