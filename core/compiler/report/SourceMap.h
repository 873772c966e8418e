#pragma once

#include "compiler/report/Diagnostic.h"
#include "device/Command.h"
#include "language/CodedText.h"

#include <map>

namespace edip {

struct CommandSource {
    qsizetype offset = 0; ///< Of the command's first byte in its macro.
    SourceLocation location;
    Command command;
    std::vector<TextRange> arguments;
    std::size_t notesBefore = 0; ///< How far the source index had got after this line.
    CodedText text;              ///< The command's data, with its characters.

    bool operator==(const CommandSource &) const = default;
};

struct ObjectSource {
    SourceLocation definition;
    QList<CommandSource> commands; ///< Of a macro, in order. Builds share those that are the same.
    std::size_t notesBefore = 0;
    CodedText text; ///< Of a stored string.

    bool operator==(const ObjectSource &) const = default;
};

/// Where each object of a flash image, and each command in it, was written. Empty macros are here
/// too, although they are not stored.
using SourceMap = std::map<ObjectKey, ObjectSource>;

/// The command that starts at `offset` in the macro; null if there is none.
const CommandSource *commandAt(const SourceMap &map, const ObjectKey &macro, qsizetype offset);

/// The macro that a line stands in: from its heading up to the next object in that file.
std::optional<ObjectKey> macroAt(const SourceMap &map, const QString &file, int line);

} // namespace edip
