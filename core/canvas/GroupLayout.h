#pragma once

#include "canvas/Reshape.h"

namespace edip {

// Several objects as one: resized together, or laid out as a grid.

/// Stretches the objects' common bounds to `frame`. What has a size of its own to set grows and
/// shrinks with it, pictures and dials in proportion. The rest only moves.
Result<Change> resizeTogether(const Scene &scene, const Objects &objects, const QRect &frame);

/// The same as far as coordinates can show it, for the picture during a drag.
Reshape stretched(const Scene &scene, const Objects &objects, const QRect &frame);

struct GridShape {
    int columns = 1;
    int gap = 0; ///< In pixels, between columns and between rows.
};

/// The grid that the objects stand in, or else one that suits them.
GridShape gridOf(const Scene &scene, const Objects &objects);

/// In reading order, from the top left of their bounds. A column is as wide as its widest object,
/// and a row as high as its highest. An object that lies on another of them goes along with that.
Result<Change> layOutAsGrid(const Scene &scene, const Objects &objects, GridShape shape);

/// With the shape of gridOf(), except that a single row or column is folded to about a square.
Result<Change> layOutAsUsualGrid(const Scene &scene, const Objects &objects);

} // namespace edip
