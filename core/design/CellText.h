#pragma once

#include "language/CodedText.h"

namespace edip {

// A text as the table shows it: its characters, with `|` between lines as on the display, and a
// byte that stands for no character as in `{F8}`.

QString cellTextOf(const CodedText &text);

/// What a person has typed or a spreadsheet has saved: line ends become `|`, other control
/// characters blanks, and accents are composed.
QString tidyCellText(QString text);

/// The arguments that give this text in a source.
QString sourceOfCell(const QString &cell);

/// The C of "21 °C" is none.
bool cellHasLetters(const QString &cell);

/// The first words as the start of a constant's name: "WaterLevel" for "Water level:".
QString constantStemOf(const QString &cell);

} // namespace edip
