#pragma once

#include "formats/Files.h"

#include <QCache>
#include <QStringList>

#include <mutex>

namespace edip {

/// Saves asking one kind of question about a path again. Threads may share one.
template <typename Answer>
class Answers
{
public:
    template <typename Ask>
    Answer about(const QString &path, Ask ask)
    {
        std::unique_lock lock(m_mutex);
        if (const Answer *known = m_answers.object(path))
            return *known;
        lock.unlock();
        Answer answer = ask(path);
        lock.lock();
        m_answers.insert(path, new Answer(answer), bytesOf(answer));
        return answer;
    }

private:
    static qsizetype bytesOf(const Answer &answer)
    {
        constexpr qsizetype Usual = 1024;
        if constexpr (std::is_same_v<Answer, Result<QByteArray>>)
            return Usual + (answer ? answer->size() : 0);
        return Usual;
    }

    std::mutex m_mutex;
    QCache<QString, Answer> m_answers{2 * MaxFileBytes};
};

/// What has been found out about files that are taken not to change meanwhile.
struct FileAnswers {
    Answers<bool> areFiles;
    Answers<Result<QByteArray>> contents;
    Answers<QStringList> listings;
    Answers<QString> identities;
    Answers<Result<QString>> searches;
};

} // namespace edip
