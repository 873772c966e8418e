#pragma once

#include "design/Design.h"
#include "design/Labels.h"

namespace edip {

struct TextCell {
    enum class State {
        Given,
        Missing,  ///< Page 0 stands in.
        Needless, ///< Lacking too, but the text has no letters, or the page is a variant.
        Unused,   ///< The label is in a macro that this page does not run.
    };

    State state = State::Missing;
    QString text;            ///< As in CellText.h; empty unless it is given.
    SourceLocation location; ///< Of the text, if it is given.
};

/// A stored string, or all literal labels with the same words.
struct TextRow {
    /// The string's constant, or else its number. For labels, the constant that they would get.
    QString name;
    std::optional<int> string;
    int ownPage = 0;                  ///< The first with a text.
    std::map<int, TextCell> cells;    ///< By page; one for each language.
    std::vector<CommandLabel> labels; ///< Those that show it.

    const TextCell &original() const { return cells.at(ownPage); }
};

/// All texts of a build, in the order in which the source first shows them. It points into the
/// build.
struct TextTable {
    std::vector<Language> languages;
    std::vector<TextRow> rows;

    /// The names are in upper case.
    QHash<QString, const TextRow *> rowsByName() const;
};

TextTable textTableOf(const Design &design);

} // namespace edip
