#pragma once

#include "compiler/sources/FileSystem.h"

namespace edip {

/// Asks each question once, for the several runs through the source that one build may take.
/// Threads may share one.
class RememberedFiles : public FileSystem
{
public:
    explicit RememberedFiles(const FileSystem &files)
        : m_files(files)
    {}

    bool isFile(const QString &path) const override;
    Result<QByteArray> read(const QString &path) const override;
    QStringList list(const QString &folder) const override;

private:
    const FileSystem &m_files;
    mutable std::mutex m_mutex;
    mutable QCache<QString, QByteArray> m_contents{2 * MaxFileBytes};
    mutable QHash<QString, bool> m_areFiles;
    mutable QHash<QString, QStringList> m_folders;
};

} // namespace edip
