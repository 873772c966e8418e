#pragma once

#include "device/Result.h"

#include <QByteArray>

#include <vector>

namespace edip {

/// No input of ours comes near this; a larger file is refused unread.
constexpr qint64 MaxFileBytes = 64 * 1024 * 1024;

/// A file that is yet to be written.
struct OutputFile {
    QString path;
    QByteArray contents;
};

// The messages give the cause; the caller names the file.

/// Also fails for a Git LFS pointer, which is not the file that it stands for.
Result<QByteArray> readFile(const QString &path);

/// Atomic: on failure the file keeps its old contents.
Status writeFile(const QString &path, const QByteArray &contents);

/// The same, after making the folders that lead to it.
Status writeFileAndFolders(const QString &path, const QByteArray &contents);

/// With their folders; relative paths start at `folder`. A failure names the file.
Status writeFiles(const std::vector<OutputFile> &files, const QString &folder = ".");

/// The same, but writes nothing if that would change a file that is there.
Status writeWithoutReplacing(const std::vector<OutputFile> &files, const QString &folder);

/// Whether writing to `path` would stay inside the folder, with all links followed.
bool liesWithin(const QString &path, const QString &folder);

} // namespace edip
