#pragma once

#include "device/Result.h"
#include "formats/Files.h"

#include <QCache>
#include <QHash>
#include <QStringList>

#include <functional>
#include <memory>
#include <mutex>

namespace edip {

struct FileAnswers;

struct LoadedFile {
    QString path;
    QByteArray bytes;

    /// In lower case, without the dot.
    QString suffix() const;
};

/// Everything that the compiler reads. Paths use '/'. It may read in several threads.
class FileSystem
{
public:
    virtual ~FileSystem() = default;

    virtual bool isFile(const QString &path) const = 0;
    virtual Result<QByteArray> read(const QString &path) const = 0;

    /// The names of the files and folders in `folder`, sorted.
    virtual QStringList list(const QString &folder) const = 0;

    /// For a search whose outcome depends only on `key` and on which files there are. Whoever
    /// remembers those may remember this too.
    using Search = std::function<Result<QString>()>;
    virtual Result<QString> recall(const QString & /*key*/, const Search &search) const
    {
        return search();
    }

    /// Whether asking again is cheap, and gets the same answer.
    virtual bool remembers() const { return false; }
};

/// Saves reading a file again while its size and dates are the same. Threads may share one.
class FileCache
{
public:
    Result<QByteArray> read(const QString &path);

private:
    struct Entry {
        QByteArray bytes;
        std::pair<qint64, qint64> times;
    };

    std::mutex m_mutex;
    QCache<QString, Entry> m_entries{4 * MaxFileBytes};
};

/// The disk, with unsaved texts standing in for their files.
class DiskFileSystem : public FileSystem
{
public:
    void setCache(std::shared_ptr<FileCache> cache) { m_cache = std::move(cache); }

    /// The disk is asked only what these do not tell yet, and so may be seen as it once was.
    void setAnswers(std::shared_ptr<FileAnswers> answers) { m_answers = std::move(answers); }

    /// The file need not exist.
    void setUnsavedText(const QString &path, const QString &text);
    void setUnsavedBytes(const QString &path, const QByteArray &bytes);

    bool isFile(const QString &path) const override;
    Result<QByteArray> read(const QString &path) const override;
    QStringList list(const QString &folder) const override;
    Result<QString> recall(const QString &key, const Search &search) const override;
    bool remembers() const override { return m_answers != nullptr; }

private:
    /// Null if the disk has to be asked.
    FileAnswers *answersFor(const QString &path) const;
    const QByteArray *findUnsaved(const QString &path) const;

    QHash<QString, QByteArray> m_unsaved;
    std::shared_ptr<FileCache> m_cache;
    std::shared_ptr<FileAnswers> m_answers;
};

/// The one spelling of a path by which files are told apart: absolute, with links resolved.
QString fileIdentity(const QString &path);

} // namespace edip
