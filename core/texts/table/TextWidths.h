#pragma once

#include "texts/table/TextTable.h"

namespace edip {

/// A label that does not fit on some page.
struct Overflow {
    enum class Room { Key, Box, Screen };

    Room room = Room::Key;
    int excess = 0; ///< In pixels.
    SourceLocation command;

    /// For people, with the place of the command.
    QString description() const;
};

/// By the name of a row, and the page. Of several labels with one text, the worst.
using Overflows = std::map<std::pair<QString, int>, Overflow>;

/// Measures each label in the font that is selected on the way to it: from power-on, and for a
/// key's macro from the screen that has the key.
Overflows findOverflows(const Design &design, const TextTable &table);

/// The place that a label has.
struct TextRoom {
    int pixels = 0;  ///< Of a line.
    int letters = 0; ///< About how many small Latin ones that is.
    int lines = 1;   ///< More only in a box that wraps.

    QString description() const;
};

/// By the name of a row, on page 0. Of several labels with one text, the smallest.
QHash<QString, TextRoom> findRooms(const Design &design, const TextTable &table);

} // namespace edip
