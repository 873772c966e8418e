#pragma once

#include "device/Result.h"

#include <QByteArrayView>

namespace edip {

// The decoders of these formats make up what a file lacks, so its blocks are followed to their end
// first.

/// Of a GIF, JPEG, PNG or WebP file. False for any other.
bool endsEarly(QByteArrayView file);

/// Some programs leave out the one byte that ends a GIF. This adds it, if that is all it lacks.
QByteArray withGifTrailer(const QByteArray &file);

/// Of a file that looks like a TGA, which has no mark.
bool tgaEndsEarly(QByteArrayView file);

/// What every reader says about such a file.
Failure endedEarly();

/// And about one whose parts contradict each other.
Failure damagedFile();

} // namespace edip
