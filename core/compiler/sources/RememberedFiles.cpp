#include "compiler/sources/RememberedFiles.h"

#include <functional>

namespace edip {

bool RememberedFiles::isFile(const QString &path) const
{
    return m_answers.areFiles.about(path, std::bind_front(&FileSystem::isFile, &m_files));
}

Result<QByteArray> RememberedFiles::read(const QString &path) const
{
    return m_answers.contents.about(path, std::bind_front(&FileSystem::read, &m_files));
}

QStringList RememberedFiles::list(const QString &folder) const
{
    return m_answers.listings.about(folder, std::bind_front(&FileSystem::list, &m_files));
}

Result<QString> RememberedFiles::recall(const QString &key, const Search &search) const
{
    return m_answers.searches.about(key,
                                    [&](const QString &) { return m_files.recall(key, search); });
}

} // namespace edip
