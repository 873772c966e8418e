#pragma once

#include "compiler/report/Diagnostic.h"
#include "compiler/report/SourceIndex.h"
#include "device/Command.h"
#include "language/Annotation.h"
#include "language/CodedText.h"

#include <bitset>
#include <map>
#include <span>

namespace edip {

struct CommandSource {
    qsizetype offset = 0; ///< Of the command's first byte in its macro.
    SourceLocation location;
    Command command;
    std::vector<TextRange> arguments;
    ReadingPosition readAt; ///< Just after its line.
    CodedText text;         ///< The command's data, with its characters.
    Mark mark = Mark::None;
    QList<Command> expansion; ///< Of a statement: the display's commands that take its place.

    bool operator==(const CommandSource &) const = default;
};

/// What commands amount to for the choice of codes, which so need not go through most macros.
struct TextDigest {
    std::bitset<128> ascii; ///< That their texts have.
    bool hasMore = false;   ///< Other characters, numbers in a text, a page or a string code.

    void add(const CommandSource &source);
    void add(const TextDigest &other);

    bool operator==(const TextDigest &) const = default;
};

struct ObjectSource {
    SourceLocation definition;
    QList<CommandSource> commands; ///< Of a macro, in order. Builds share those that are the same.
    ReadingPosition readAt;
    CodedText text;    ///< Of a stored string.
    TextDigest digest; ///< Of the commands.

    /// Whether it is written with `Screen:`, whose line is then its first command too.
    bool isScreen() const
    {
        return !commands.isEmpty() && commands.front().command.id() == CommandId::BeginScreen;
    }

    /// The macro that it calls, if it does nothing else.
    std::optional<ObjectKey> onlyCallee() const
    {
        return commands.size() == 1 && commands.front().command.id() == CommandId::RunMacro
                   ? std::optional(commands.front().command.calledMacro())
                   : std::nullopt;
    }

    /// The commands below its heading.
    std::span<const CommandSource> body() const
    {
        return std::span(commands.constData(), commands.size()).subspan(isScreen() ? 1 : 0);
    }

    bool operator==(const ObjectSource &) const = default;
};

/// Where each object of a flash image, and each command in it, was written. Empty macros are here
/// too, although they are not stored.
using SourceMap = std::map<ObjectKey, ObjectSource>;

bool isOnAnyPage(const SourceMap &map, ObjectKind kind, int number);

/// The command that the byte at `offset` of the macro belongs to; null if there is none.
const CommandSource *commandAt(const SourceMap &map, const ObjectKey &macro, qsizetype offset);

/// The macro that a line stands in: from its heading up to the next object in that file.
std::optional<ObjectKey> macroAt(const SourceMap &map, const QString &file, int line);

} // namespace edip
