#pragma once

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

} // namespace edip
