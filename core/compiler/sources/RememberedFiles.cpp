#include "compiler/sources/RememberedFiles.h"

namespace edip {

template <typename Answer>
Answer RememberedFiles::remembered(QCache<QString, Answer> &answers, const QString &path,
                                   Answer (FileSystem::*ask)(const QString &) const) const
{
    std::unique_lock lock(m_mutex);
    if (const Answer *known = answers.object(path))
        return *known;
    lock.unlock();
    Answer answer = (m_files.*ask)(path);
    qsizetype bytes = 1024;
    if constexpr (std::is_same_v<Answer, Result<QByteArray>>)
        bytes += answer ? answer->size() : 0;
    lock.lock();
    answers.insert(path, new Answer(answer), bytes);
    return answer;
}

bool RememberedFiles::isFile(const QString &path) const
{
    return remembered(m_areFiles, path, &FileSystem::isFile);
}

Result<QByteArray> RememberedFiles::read(const QString &path) const
{
    return remembered(m_contents, path, &FileSystem::read);
}

QStringList RememberedFiles::list(const QString &folder) const
{
    return remembered(m_listings, folder, &FileSystem::list);
}

} // namespace edip
