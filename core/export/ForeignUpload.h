#pragma once

#include "device/Result.h"

#include <QString>

namespace edip {

// An upload file of the vendor's compiler is evidence, and may be the only copy of its fonts. Ours
// look the same, so they are known by the log beside them. So are the files that a build exports.

QString logPathOf(const QString &uploadPath);

/// The line of our log that says that the build wrote a file with these contents.
QString fileSignature(const QByteArray &contents);

bool isOurLog(const QByteArray &log);

/// Whether this is a log of ours, of a build that wrote a file with these contents.
bool vouchesFor(const QByteArray &log, const QByteArray &file);

/// Whether there is an upload file at this path that is not known to be one of ours.
bool isForeignUpload(const QString &path);

/// For a user who learns a layout from a file that is not foreign.
QString ownUploadNotice();

/// Empty unless there is a readable file at `path`.
QByteArray contentsOrNothing(const QString &path);

/// Before `path` is overwritten: copies what is there to a name such as "panel.MARK.DF", or where
/// that holds something else to "panel.MARK-2.DF" and so on. Returns a note for the user that names
/// the copy. The note is empty if there was nothing to keep.
Result<QString> keepCopy(const QString &path, const QString &mark);

} // namespace edip
