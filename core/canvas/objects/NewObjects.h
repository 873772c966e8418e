#pragma once

#include "canvas/pictures/PictureLines.h"

namespace edip {

class ObjectWriter;

/// What the palette offers, in its order within each group.
enum class NewObject {
    Key,
    Switch,
    RadioGroup,
    BitmapButton,
    Menu,
    Bargraph,
    Dial,
    Instrument,
    EditBox,
    QwertyKeyboard,
    QwertzKeyboard,
    NumericKeyboard,
    PinEntry,
    Text,
    TextBox,
    ReadOut,
    Lamp,
    Chart,
    List,
    Stepper,
    Entry,
    DropDown,
    CheckBox,
    Popup,
    Banner,
    Line,
    Rectangle,
    FilledArea,
    Border,
    Picture,
    Icon,
    Animation,
    DrawingArea,
    FreeArea,
    NavigationBar,
};

/// The palette's headings, in their order.
enum class PaletteGroup { Controls, Values, Widgets, Texts, Shapes, Pictures, Input };

QString titleOf(PaletteGroup group);

struct PaletteEntry {
    NewObject object;
    PaletteGroup group;
    QString name; ///< The same in every language; also that of its icon.
    QString title;
    ModelSet models;
    QSize size; ///< On an eDIP240. It grows with the screen.

    /// Null if the user always has to choose something first.
    void (*write)(ObjectWriter &) = nullptr;

    // Most have none of these.
    bool (*needsChoice)(const Scene &) = nullptr;
    std::optional<QSize> (*ownSize)(const Scene &) = nullptr;
    Result<WantedPicture> (*ownPicture)(const Scene &, const QRect &) = nullptr; ///< Added first.
    Result<Change> (*finish)(const Scene &, const Objects &) = nullptr; ///< Follows the placing.
    bool startsScreen = false; ///< It goes on a new screen, and not on the scene's.
};

const std::vector<PaletteEntry> &paletteEntries();

/// With its middle at a point, or as near to that as it fits on the screen.
QRect keptOnScreen(const Scene &scene, QSize size, QPoint middle);

/// Whether the user has to choose something first: an icon, screens, or the first picture.
bool needsChoice(const Scene &scene, NewObject object);

/// Where an object would lie that is dropped with its middle at a point.
QRect usualArea(const Scene &scene, NewObject object, QPoint middle);

/// Puts an object between two corners on top of the scene. It gets free numbers, and a name and the
/// styles of the theme. Without a theme it gets a readable style, and from the stock library what
/// the project lacks for it. `asset` is the stored object that it shows; else it takes the first.
Result<Change> place(const Scene &scene, NewObject object, QPoint from, QPoint to,
                     std::optional<int> asset = {});

} // namespace edip
