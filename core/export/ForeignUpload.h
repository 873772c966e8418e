#pragma once

#include "device/Result.h"

namespace edip {

// An upload file of the vendor's compiler is evidence, and may be the only copy of its fonts. Ours
// look the same, so they are known by the log beside them.

QString logPathOf(const QString &uploadPath);

/// The line of our log that says which upload file it belongs to.
QString uploadSignature(const QByteArray &uploadFile);

/// Whether there is an upload file at this path that is not known to be one of ours.
bool isForeignUpload(const QString &path);

/// For a user who learns a layout from a file that is not foreign.
QString ownUploadNotice();

/// Copies a foreign upload file and its log to names such as "panel.vendor.DF", and returns the
/// copy's path. That is empty if there is no such file.
Result<QString> keepForeignUpload(const QString &path);

} // namespace edip
