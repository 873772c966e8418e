#pragma once

#include "device/Model.h"
#include "device/Result.h"
#include "formats/flash/FlashImage.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

/// Decodes a font, picture or any other object that is made of images, as `model` stores it.
Result<ImageSet> decodeStoredImages(const Model &model, const FlashObject &object);

/// Size, depth and count in words.
QString describeImages(ObjectKind kind, const ImageSet &images);

} // namespace edip
