#pragma once

#include "formats/pictures/PictureFile.h"
#include "formats/pictures/svg/SvgScene.h"

namespace edip {

/// Fails if that would take more than a few seconds.
Result<PictureFrame> paintSvgScene(const SvgNode &root, QSize size);

/// Around all that is painted, in pixels.
QRectF paintedBounds(const SvgNode &node);

} // namespace edip
