#pragma once

#include "canvas/Change.h"

namespace edip {

/// What the palette offers.
enum class NewObject {
    Key,
    Switch,
    RadioGroup,
    BitmapButton,
    Menu,
    Bargraph,
    Instrument,
    EditBox,
    NumericKeyboard,
    QwertyKeyboard,
    QwertzKeyboard,
    Text,
    TextBox,
    Line,
    Rectangle,
    FilledArea,
    Border,
    Picture,
    Animation,
    DrawingArea,
    FreeArea,
};

struct PaletteEntry {
    NewObject object;
    QString name; ///< The same in every language; also that of its icon.
    QString title;
    ModelSet models;
    QSize size; ///< On an eDIP240. It grows with the screen.
};

const std::vector<PaletteEntry> &paletteEntries();

/// Where an object would lie that is dropped with its middle at a point.
QRect usualArea(const Scene &scene, NewObject object, QPoint middle);

/// Puts an object between two corners on top of the scene. It gets free numbers, a readable style,
/// and from the stock library what the project lacks for it.
Result<Change> place(const Scene &scene, NewObject object, QPoint from, QPoint to);

} // namespace edip
