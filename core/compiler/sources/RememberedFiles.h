#pragma once

#include "compiler/sources/FileSystem.h"

namespace edip {

/// Asks the disk each question once, although a build may go through the source several times.
/// Threads may share it.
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
    template <typename Answer>
    Answer remembered(QCache<QString, Answer> &answers, const QString &path,
                      Answer (FileSystem::*ask)(const QString &) const) const;

    const FileSystem &m_files;
    mutable std::mutex m_mutex;
    mutable QCache<QString, bool> m_areFiles{2 * MaxFileBytes};
    mutable QCache<QString, Result<QByteArray>> m_contents{2 * MaxFileBytes};
    mutable QCache<QString, QStringList> m_listings{2 * MaxFileBytes};
};

} // namespace edip
