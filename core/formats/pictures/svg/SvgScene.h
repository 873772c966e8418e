#pragma once

#include "formats/pictures/svg/SvgShape.h"

namespace edip {

/// A shape, a bitmap or a group, with all references followed and all styles worked out.
struct SvgNode {
    QTransform toPixels;
    QRectF box; ///< Around its outlines, in the coordinates that `toPixels` starts from.
    std::vector<SvgCoat> coats;
    QImage picture; ///< It fills `box`.
    bool isSmoothlyScaled = true;
    std::vector<SvgNode> children;

    double opacity = 1;

    /// It shows only as far as each of these is opaque. A clipping path is one too.
    std::vector<SvgNode> masks;
    bool masksByBrightness = false; ///< Of a mask.

    /// Whether it has to be drawn by itself first, and then laid over the rest.
    bool needsLayer() const { return opacity < 1 || !masks.empty(); }
};

struct SvgScene {
    SvgNode root;
    QStringList doubts; ///< As in SvgReport.
};

/// `space` is that within the root element. Fails for a drawing that is too intricate with its
/// references unfolded, or that shows text.
Result<SvgScene> svgSceneOf(const SvgDocument &document, const SvgSpace &space);

} // namespace edip
