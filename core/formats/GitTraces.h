#pragma once

#include "device/Result.h"

namespace edip {

// What git leaves in a file in place of its contents, or between them.

/// Fails for the few lines that a checkout without Git LFS has in place of a large file.
Status checkIsNoLfsPointer(QByteArrayView file);

/// Fails, naming the line, for a text file with a conflict of a merge in it.
Status checkHasNoConflict(QByteArrayView file);

/// Fails for one of the lines that frame such a conflict.
Status checkIsNoMergeMarker(QStringView line);

} // namespace edip
