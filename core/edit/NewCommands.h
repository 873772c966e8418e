#pragma once

#include "edit/Change.h"
#include "edit/MacroBlocks.h"
#include "edit/PortableLine.h"

namespace edip {

/// A value for the parameter of that name in the command table.
struct Argument {
    /// `spelling` is a constant or an expression that has the value.
    Argument(const char *parameter, int value, QString spelling = {})
        : parameter(parameter)
        , values{value}
        , spelling(std::move(spelling))
    {}

    /// A text, as source.
    Argument(const char *parameter, QString source)
        : parameter(parameter)
        , spelling(std::move(source))
    {}

    // A point or two corners, from that parameter on.
    Argument(const char *x, QPoint point)
        : parameter(x)
        , values{point.x(), point.y()}
    {}
    Argument(const QRect &area)
        : parameter("x1")
        , values{area.left(), area.top(), area.right(), area.bottom()}
    {}

    QString parameter;
    std::vector<int> values;
    QString spelling;
};
using NamedArguments = std::vector<Argument>;

/// Builds commands from the model's command table, and writes them into the source.
///
/// An argument for a parameter that the command lacks on this model is left out, so one call can
/// serve all models. The first failure, such as a missing or impossible argument, is kept for
/// whoever asks for the result.
class NewCommands
{
public:
    explicit NewCommands(const Design &design)
        : m_design(design)
    {}

    NewCommands &add(CommandId id, const NamedArguments &arguments = {});
    NewCommands &add(const Command &command);

    /// `name` is for a macro that the same change declares.
    NewCommands &addCall(const ObjectKey &macro, const QString &name = {});

    // For the last command: a style that a MacroDraft is to put in force, and its comment.
    NewCommands &want(CommandId setting, const NamedArguments &arguments);
    NewCommands &mark(Mark mark, const QString &name = {});

    /// Unwraps a number. If it is a failure, all the commands fail, and the value means nothing.
    int take(const Result<int> &number);
    void fail(const Failure &failure);

    const Result<std::vector<PortableLine>> &lines() const { return m_lines; }

    /// Before the macro's command `index`, or else at its end.
    Result<Change> insertInto(const ObjectKey &macro, std::optional<qsizetype> index = {}) const;

    /// The one command in place of another. The line keeps its comment.
    Result<Change> replace(const CommandRef &old) const;

    /// Indented, as lines of a macro at the end of the main file.
    Result<QStringList> body() const { return bodyAfter(endOfProject(m_design.lines())); }
    /// The same for a macro that follows a block.
    Result<QStringList> bodyAfter(const MacroBlock &block) const;
    /// As a new macro after a block. `heading` is its first line.
    Result<Change> appendAsMacro(const MacroBlock &block, const QString &heading) const;

private:
    Result<PortableLine> build(CommandId id, const NamedArguments &arguments) const;

    const Design &m_design;
    Result<std::vector<PortableLine>> m_lines = std::vector<PortableLine>();
};

/// Without a spec for a system macro.
Command callOf(const Model &model, const ObjectKey &macro);

} // namespace edip
