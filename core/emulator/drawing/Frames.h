#pragma once

#include "emulator/drawing/Painter.h"

namespace edip {

// The eDIP240's 18 frames: square, slightly and widely rounded corners, each thin, thick or with a
// shadow. Each odd frame is hollow, and the next one is the same with a filled face.
// Frame 0, like any unknown one, has no line.

/// `inks.background` goes on what is inside the frame and not filled.
void drawFrame(const Painter &painter, int frame, const QRect &area, Inks inks);

/// Inverts the face, as on a pressed key.
void invertFace(const Painter &painter, int frame, const QRect &area);

} // namespace edip
