#pragma once

#include "formats/pictures/PictureFile.h"

#include <functional>

namespace edip {

// What Qt's reader gets wrong or leaves out of a PNG is done here, by giving it simpler files.

using StillPngReader = std::function<Result<QImage>(const QByteArray &file)>;

/// The picture that a reader without animations shows. The file must not end early.
Result<QImage> readStillPng(const QByteArray &file, const StillPngReader &read);

/// The first `most` frames of an APNG, each as it is seen. Just the picture for a plain PNG.
Result<std::vector<PictureFrame>> readAnimatedPng(const QByteArray &file, std::size_t most,
                                                  const StillPngReader &read);

} // namespace edip
