#pragma once

#include "device/Result.h"

namespace edip {

/// Empty unless there is a readable file at `path`.
QByteArray contentsOrNothing(const QString &path);

/// Before `path` is overwritten: copies what is there to a name such as "panel.MARK.DF", or where
/// that holds something else to "panel.MARK-2.DF" and so on. Returns a note for the user that names
/// the copy. The note is empty if there was nothing to keep.
Result<QString> keepCopy(const QString &path, const QString &mark);

} // namespace edip
