#pragma once

#include "design/SourceLines.h"

namespace edip {

/// The text that a command shows.
struct CommandLabel {
    enum class Form {
        Words,   ///< A literal that is worth translating.
        Literal, ///< One that is not: without letters, or a language's own name.
        ReadOut, ///< A sample of what the host will draw.
        Computed,
        Strings, ///< It names stored strings.
    };

    ObjectKey macro;
    const CommandSource *source = nullptr;
    Form form = Form::Words;
    QString prefix;           ///< A key's letters of direction and alignment, and `|` after them.
    bool needsLetter = false; ///< Whether a first C, L or R of the text would align it.
    QString text;             ///< What follows the prefix, up to any strings, as in a cell.
    std::vector<int> strings;

    /// In a part, the argument of the `Place:` line that the text has come from, if it has.
    std::optional<SourceLocation> argument;

    /// Of the arguments that make up the label.
    SourceLocation location() const;

    /// A prefix after which any text may follow.
    QString safePrefix() const { return needsLetter ? prefix + 'C' : prefix; }
};

bool showsLabel(CommandId id);
bool startsWithAlignmentLetter(const QString &text);

/// How many of the first letters of a command's text tell a menu's direction and a key's alignment.
qsizetype steeringLetterCount(CommandId id, const QString &text);

/// None for a command without one. `stringCodes` are the project's.
std::optional<CommandLabel> labelOf(const SourceLines &lines, const ObjectKey &macro,
                                    const CommandSource &source, const std::set<int> &stringCodes);

/// In the order in which the build has read them.
std::vector<CommandLabel> labelsOf(const SourceLines &lines);

} // namespace edip
