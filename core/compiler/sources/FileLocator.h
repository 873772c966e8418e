#pragma once

#include "compiler/sources/FileSystem.h"

#include <unordered_map>

namespace edip {

/// Finds the files that a source names, although it was written on another PC: with backslashes,
/// another letter case, or folders that only that PC had.
class FileLocator
{
public:
    explicit FileLocator(const FileSystem &files)
        : m_files(files)
    {}

    /// Where the end of a path is tried when the whole leads nowhere: the project, then libraries.
    void addFallbackFolder(const QString &folder) { m_fallbackFolders.append(folder); }

    /// Tries `name` in each of `folders`, then ever shorter endings in each fallback folder.
    Result<QString> locate(const QString &name, const QStringList &folders) const;

    /// `first`, which locate() found for `name`; and if '?' stands for digits there, its siblings.
    QStringList series(const QString &name, const QString &first) const;

private:
    struct Folder {
        QString path; ///< As it is on the disk; empty if there is none.
        QStringList entries;
        QHash<QString, QString> entriesByPlainName;

        /// Empty if nothing matches.
        QString pathOf(const QString &name) const;
    };

    /// Empty if `path` leads to no file, whatever the case of its letters.
    QString matchFile(const QString &path) const;
    const Folder &matchFolder(const QString &path) const;

    const FileSystem &m_files;
    QStringList m_fallbackFolders;
    mutable std::unordered_map<QString, Folder> m_folders; ///< Each is listed once in a build.
};

/// `name`, as written in source, seen from `folder`.
QString joinPath(const QString &folder, const QString &name);

QString folderOf(const QString &path);

} // namespace edip
