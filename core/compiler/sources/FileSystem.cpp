#include "compiler/sources/FileSystem.h"

#include "compiler/sources/RememberedFiles.h"
#include "formats/TextFile.h"

#include <QDateTime>
#include <QDirIterator>

namespace edip {
namespace {

bool isResource(const QString &path)
{
    return path.startsWith(':');
}

/// What is built into the program never changes, so its answers hold for all builds.
const FileSystem &builtInFiles()
{
    static const DiskFileSystem uncached;
    static const RememberedFiles remembered(uncached);
    return remembered;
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

const QByteArray *DiskFileSystem::findUnsaved(const QString &path) const
{
    if (m_unsaved.isEmpty())
        return nullptr;
    const auto found = m_unsaved.constFind(isResource(path) ? path : fileIdentity(path));
    return found == m_unsaved.cend() ? nullptr : &*found;
}

bool DiskFileSystem::isFile(const QString &path) const
{
    if (m_cache && isResource(path))
        return builtInFiles().isFile(path);

    // A file that is not on the disk has no links to resolve.
    const QFileInfo file(path);
    return file.isFile() || m_unsaved.contains(QDir::cleanPath(file.absoluteFilePath()));
}

Result<QByteArray> DiskFileSystem::read(const QString &path) const
{
    if (const QByteArray *unsaved = findUnsaved(path))
        return *unsaved;
    if (!m_cache)
        return readFile(path);
    return isResource(path) ? builtInFiles().read(path) : m_cache->read(path);
}

QStringList DiskFileSystem::list(const QString &folder) const
{
    if (m_cache && isResource(folder))
        return builtInFiles().list(folder);
    QStringList names;
    for (QDirIterator entries(folder, QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
         entries.hasNext();)
        names.append(entries.nextFileInfo().fileName());
    names.sort();
    return names;
}

QString fileIdentity(const QString &path)
{
    const QFileInfo file(path);
    const QString canonical = file.canonicalFilePath();
    return canonical.isEmpty() ? QDir::cleanPath(file.absoluteFilePath()) : canonical;
}

} // namespace edip
