#pragma once

#include "device/Result.h"

#include <QByteArrayView>

namespace edip {

// The decoders of these formats make up what a file lacks, so its blocks are followed to their end
// first.

/// Of a GIF, JPEG, PNG or WebP file. False for any other.
bool endsEarly(QByteArrayView file);

/// Of a file that looks like a TGA, which has no mark.
bool tgaEndsEarly(QByteArrayView file);

/// What every reader says about such a file.
Failure endedEarly();

} // namespace edip
