#pragma once

#include "device/Result.h"
#include "formats/Files.h"

#include <QCache>
#include <QHash>
#include <QStringList>

#include <memory>
#include <mutex>

namespace edip {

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

    /// The file need not exist.
    void setUnsavedText(const QString &path, const QString &text);
    void setUnsavedBytes(const QString &path, const QByteArray &bytes);

    bool isFile(const QString &path) const override;
    Result<QByteArray> read(const QString &path) const override;
    QStringList list(const QString &folder) const override;

private:
    const QByteArray *findUnsaved(const QString &path) const;

    QHash<QString, QByteArray> m_unsaved;
    std::shared_ptr<FileCache> m_cache;
};

/// The one spelling of a path by which files are told apart: absolute, with links resolved.
QString fileIdentity(const QString &path);

} // namespace edip
