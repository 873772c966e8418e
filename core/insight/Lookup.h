#pragma once

#include "compiler/Compiler.h"

namespace edip {

// What a build knows about a place in the source. The build must have kept its index.

struct SourcePosition {
    QString file; ///< As the build spells it.
    int line = 0;
    int column = 0;

    bool operator==(const SourcePosition &) const = default;
};

/// Empty if there is no such line.
QString lineOf(const CompileResult &build, const QString &file, int line);
QString textAt(const CompileResult &build, const SourceLocation &location);

/// The innermost note there, or null. Of a line that is read many times, the first reading counts.
const SourceNote *noteAt(const CompileResult &build, const SourcePosition &position);

/// The last one before this use; null for a constant from the command line.
const SourceNote *definitionOf(const CompileResult &build, const SourceNote &use);

struct CommandPlace {
    ObjectKey macro;
    const CommandSource *source = nullptr;
    std::optional<int> argument; ///< Only of a number.
};

std::optional<CommandPlace> commandAt(const CompileResult &build, const SourcePosition &position);

struct MacroCommand {
    const ObjectKey &macro;
    const CommandSource &source;
};

/// Of all macros, in their order.
std::vector<MacroCommand> allCommands(const CompileResult &build);

/// The constant that an argument consists of; empty for a number or a calculation.
QString constantAt(const CompileResult &build, const CommandSource &source, int argument);

/// The stored object that an argument names, seen from a macro on `page`, if it exists.
std::optional<ObjectKey> objectNamedBy(const CompileResult &build, const Command &command,
                                       int argument, int page);

/// The object that the argument there names, or that the line defines.
std::optional<ObjectKey> objectAt(const CompileResult &build, const SourcePosition &position);

/// The constant that gives the object its number where it is defined; empty if there is none.
QString constantOf(const CompileResult &build, const ObjectKey &object);

/// As describe(), with its constant: "Start (macro 1)".
QString titleOf(const CompileResult &build, const ObjectKey &object);

/// The bytes of a label, for people to read.
QString labelText(const CompileResult &build, QByteArrayView label, int page);

/// The value of the argument there, unless that is just a decimal literal.
std::optional<int> argumentValueAt(const CompileResult &build, const SourcePosition &position);

/// 0, and those that hold anything.
std::vector<int> pagesOf(const CompileResult &build);

} // namespace edip
