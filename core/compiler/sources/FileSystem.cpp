#include "compiler/sources/FileSystem.h"

#include "formats/Files.h"
#include "formats/TextFile.h"

#include <QDateTime>
#include <QDir>

namespace edip {

namespace {

/// What is built into the program never changes.
bool isResource(const QString &path)
{
    return path.startsWith(':');
}

/// So each question about it is asked once.
template <typename Answer>
Answer aboutResource(const QString &path, Answer (*ask)(const QString &))
{
    constexpr qsizetype MostAnswers = 5000;
    static std::mutex mutex;
    static QCache<QString, Answer> answers(MostAnswers);
    const std::scoped_lock lock(mutex);
    if (!answers.contains(path))
        answers.insert(path, new Answer(ask(path)));
    return *answers[path];
}

bool isFileOnDisk(const QString &path)
{
    return QFileInfo(path).isFile();
}

QStringList listFolder(const QString &folder)
{
    return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                  QDir::Name);
}

} // namespace

QString LoadedFile::suffix() const
{
    const qsizetype dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') ? path.sliced(dot + 1).toLower() : QString();
}

Result<QByteArray> FileCache::read(const QString &path)
{
    const std::scoped_lock lock(m_mutex);
    const Entry *entry = m_entries.object(path);
    const QFileInfo file(path);
    const std::pair times(file.lastModified().toMSecsSinceEpoch(),
                          file.metadataChangeTime().toMSecsSinceEpoch());
    if (entry && entry->times == times && entry->bytes.size() == file.size())
        return entry->bytes;

    // File systems keep coarse times, so a file this young could change again without showing it.
    constexpr qint64 CoarsestMilliseconds = 2000;
    Result<QByteArray> bytes = readFile(path);
    if (bytes && QDateTime::currentMSecsSinceEpoch() - times.first > CoarsestMilliseconds)
        m_entries.insert(path, new Entry{*bytes, times}, bytes->size());
    return bytes;
}

void DiskFileSystem::setUnsavedText(const QString &path, const QString &text)
{
    setUnsavedBytes(path, *encodeText({text, Encoding::Utf8, true}));
}

void DiskFileSystem::setUnsavedBytes(const QString &path, const QByteArray &bytes)
{
    m_unsaved[fileIdentity(path)] = bytes;
}

bool DiskFileSystem::isFile(const QString &path) const
{
    if (isResource(path))
        return aboutResource(path, isFileOnDisk);
    return isFileOnDisk(path)
           || m_unsaved.contains(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
}

Result<QByteArray> DiskFileSystem::read(const QString &path) const
{
    const auto unsaved =
        m_unsaved.constFind(isResource(path) || m_unsaved.isEmpty() ? path : fileIdentity(path));
    if (unsaved != m_unsaved.cend())
        return *unsaved;
    if (isResource(path))
        return aboutResource(path, readFile);
    return m_cache ? m_cache->read(path) : readFile(path);
}

QStringList DiskFileSystem::list(const QString &folder) const
{
    return isResource(folder) ? aboutResource(folder, listFolder) : listFolder(folder);
}

QString fileIdentity(const QString &path)
{
    const QFileInfo file(path);
    const QString canonical = file.canonicalFilePath();
    return canonical.isEmpty() ? QDir::cleanPath(file.absoluteFilePath()) : canonical;
}

} // namespace edip
