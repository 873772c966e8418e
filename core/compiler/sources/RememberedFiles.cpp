#include "compiler/sources/RememberedFiles.h"

namespace edip {

bool RememberedFiles::isFile(const QString &path) const
{
    const std::scoped_lock lock(m_mutex);
    const auto known = m_areFiles.constFind(path);
    return known != m_areFiles.cend() ? *known : *m_areFiles.insert(path, m_files.isFile(path));
}

Result<QByteArray> RememberedFiles::read(const QString &path) const
{
    std::unique_lock lock(m_mutex);
    if (const QByteArray *known = m_contents.object(path))
        return *known;
    lock.unlock();
    Result<QByteArray> bytes = m_files.read(path);
    lock.lock();
    if (bytes)
        m_contents.insert(path, new QByteArray(*bytes), bytes->size());
    return bytes;
}

QStringList RememberedFiles::list(const QString &folder) const
{
    const std::scoped_lock lock(m_mutex);
    const auto known = m_folders.constFind(folder);
    return known != m_folders.cend() ? *known : *m_folders.insert(folder, m_files.list(folder));
}

} // namespace edip
