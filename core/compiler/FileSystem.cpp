#include "compiler/FileSystem.h"

#include "formats/Files.h"
#include "formats/TextFile.h"

#include <QDir>

namespace edip {

void DiskFileSystem::setUnsavedText(const QString &path, const QString &text)
{
    m_unsaved[fileIdentity(path)] = *encodeText({text, Encoding::Utf8, true});
}

bool DiskFileSystem::isFile(const QString &path) const
{
    return QFileInfo(path).isFile() || m_unsaved.contains(fileIdentity(path));
}

Result<QByteArray> DiskFileSystem::read(const QString &path) const
{
    const auto unsaved = m_unsaved.constFind(fileIdentity(path));
    return unsaved != m_unsaved.cend() ? *unsaved : readFile(path);
}

QStringList DiskFileSystem::list(const QString &folder) const
{
    return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                  QDir::Name);
}

QString fileIdentity(const QString &path)
{
    const QFileInfo file(path);
    const QString canonical = file.canonicalFilePath();
    return canonical.isEmpty() ? QDir::cleanPath(file.absoluteFilePath()) : canonical;
}

} // namespace edip
