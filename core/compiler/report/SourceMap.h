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

/// A command of a macro in one build.
struct CommandRef {
    ObjectKey macro;
    int index = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const CommandRef &) const = default;
};

/// A state that a value may be in.
struct Condition {
    int value = 0;
    Range numbers;
    bool isNegated = false;

    /// A number that is not known is in no range.
    bool holdsFor(std::optional<int> number) const
    {
        return (number && numbers.contains(*number)) != isNegated;
    }
    Condition negated() const { return {value, numbers, !isNegated}; }

    bool operator==(const Condition &) const = default;
};

/// What is drawn for a line while all of some conditions hold.
struct LineLook {
    QList<Condition> conditions;
    QList<Command> commands; ///< They leave the styles as they find them.

    bool operator==(const LineLook &) const = default;
};

struct CommandSource {
    qsizetype offset = 0; ///< Of its first byte in its macro, or in the one that places it.
    SourceLocation location;
    Command command;
    std::vector<TextRange> arguments;
    ReadingPosition readAt; ///< Just after its line.
    CodedText text;         ///< The command's data, with its characters.
    Mark mark = Mark::None;
    QList<LineLook> looks;    ///< Only where the compiler decides them.
    QList<Command> expansion; ///< What takes its place while all values are as they start.
    QList<Command> preview;   ///< What the canvas draws for a widget, in place of a host.
    bool isMade = false;      ///< For a widget. A finished build has no such commands.

    /// Where `Shaping: 1` changes the text, the data are these glyphs, and `text` gets no codes.
    std::optional<CodedText> shaped;

    const CodedText &drawnText() const { return shaped ? *shaped : text; }
    CodedText &drawnText() { return shaped ? *shaped : text; }
    bool isExpanded() const { return isStatement(command.id()) || !looks.isEmpty(); }

    bool operator==(const CommandSource &) const = default;
};

/// What commands amount to, so that the steps after the last line need not go through most macros.
struct TextDigest {
    std::bitset<128> ascii; ///< That their texts have.
    bool hasMore = false;   ///< Other characters, numbers in a text, a page or a string code.
    bool hasStatement = false;
    bool hasWidget = false;

    void add(const CommandSource &source);
    void add(const TextDigest &other);

    bool operator==(const TextDigest &) const = default;
};

/// What one `Place:` line gives a parameter.
struct PartArgument {
    QString parameter;
    TextRange range; ///< In that line.
    std::optional<CodedText> text;
    std::optional<int> number; ///< One name can be both a constant and a value.
    std::optional<int> value;

    bool operator==(const PartArgument &) const = default;
};

/// Where the commands of a part's lines have come from.
struct Placing {
    QString part;
    QString name; ///< For firmware: the part's, and what tells this placing from others.
    std::vector<SourceLocation>
        lines; ///< The `Place:` lines, innermost first. None if it is unplaced.
    std::optional<CommandRef> caller; ///< The first of them.
    QPoint origin;
    std::vector<PartArgument> arguments;

    // Its lines are read after the one and before the other.
    ReadingPosition start;
    ReadingPosition end;

    /// The codes that its keys have got, each with the number that the part gives it.
    std::map<int, int> writtenCodes;

    bool operator==(const Placing &) const = default;
};

struct ObjectSource {
    SourceLocation definition;
    QList<CommandSource> commands; ///< Of a macro, in order. Builds share those that are the same.
    ReadingPosition readAt;
    CodedText text;    ///< Of a stored string.
    TextDigest digest; ///< Of the commands.

    /// Also for a touch macro that is there once for each placing. The definition of a placing is
    /// its `Part:` line.
    std::optional<Placing> placing;

    std::optional<CodedText> shaped; ///< As in CommandSource.

    const CodedText &drawnText() const { return shaped ? *shaped : text; }
    CodedText &drawnText() { return shaped ? *shaped : text; }

    const std::vector<SourceLocation> *placedAt() const
    {
        return placing ? &placing->lines : nullptr;
    }

    /// Whether it is written with `Screen:`, whose line is then its first command too.
    bool isScreen() const
    {
        return !commands.isEmpty() && commands.front().command.id() == CommandId::BeginScreen;
    }

    /// Whether it is a screen with a `Popup:` line.
    bool isPopup() const;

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

/// The `Place:` lines that the byte at `offset` of the macro comes from, outermost first, and then
/// its command. Empty if there is none.
std::vector<const CommandSource *> commandsAt(const SourceMap &map, const ObjectKey &macro,
                                              qsizetype offset);

/// The last of those; null if there is none.
const CommandSource *commandAt(const SourceMap &map, const ObjectKey &macro, qsizetype offset);

/// The stored macro that has the bytes of a placing, or else `key`. None for an unplaced part.
std::optional<ObjectKey> storedMacroOf(const SourceMap &map, ObjectKey key);

/// The macro that a line stands in: from its heading up to the next object in that file. For a line
/// of a part, it is the first placing.
std::optional<ObjectKey> macroAt(const SourceMap &map, const QString &file, int line);

} // namespace edip
