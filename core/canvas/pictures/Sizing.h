#pragma once

#include "canvas/pictures/PictureLines.h"

namespace edip {

/// A ring in the theme's colours, for a background of this palette entry.
Result<WantedPicture> wantedDial(const Scene &scene, int side, int behind);

/// Where the reading of a ring ends, so that two digits in this font lie in its middle. It
/// is never above the screen.
QPoint readingPoint(const Scene &scene, const QRect &ring, int font);

/// Whether its size is that of a stored picture or ring, which can be made in another.
bool isScalable(const Scene &scene, const SceneObject &object);

/// The largest rectangle of the object's proportions that a drag of these edges to `bounds` means.
QRect inProportion(const QRect &old, const QRect &bounds, Qt::Edges edges);

/// Of the selected object, whether it has two corners or is scalable.
Result<Change> resizeTo(const Scene &scene, const SceneObject &object, const QRect &bounds);

} // namespace edip
