#pragma once

#include "compiler/checks/CheckedProject.h"
#include "compiler/flow/KnownSettings.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

// Where things land on the screen, as far as the source tells. Empty where it does not.

/// A text, and how it is put on the screen.
struct PlacedText {
    TextLayout layout;
    TextMetrics metrics;
    int quarterTurns = 0;
    Alignment alignment = Alignment::Left;
    QPoint origin;
};

/// All its cells. This is quick, and never less than inkExtent().
QRect cellExtent(const PlacedText &text);

/// The cells in the direction of writing, but only the ink across it, since fonts have empty rows
/// to spare. Blanks cover nothing.
QRect inkExtent(const PlacedText &text);

/// Null for one that is not stored.
using ImageFinder = std::function<const ImageSet *(ObjectKind, int number)>;

/// Of a command that places a stored picture, animation, button or instrument.
QRect storedImageExtent(const ImageFinder &stored, const KnownSettings &settings,
                        const Command &command);

/// In the coordinates of commands. One that may have been turned counts as a square.
QSize screenExtent(const Model &model, const KnownSettings &settings);

/// The most pixels by which `area` passes an edge.
int overhang(const QRect &area, QSize screen);

} // namespace edip
