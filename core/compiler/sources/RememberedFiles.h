#pragma once

#include "compiler/sources/FileAnswers.h"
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
    Result<QString> recall(const QString &key, const Search &search) const override;
    bool remembers() const override { return true; }

private:
    const FileSystem &m_files;
    mutable FileAnswers m_answers;
};

} // namespace edip
