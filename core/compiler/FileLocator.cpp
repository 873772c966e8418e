#include "compiler/FileLocator.h"

#include "compiler/Suggestion.h"
#include "device/Tr.h"

#include <QDir>

namespace edip {
namespace {

QString nameOf(const QString &path)
{
    return path.sliced(path.lastIndexOf('/') + 1);
}

/// The same name can be spelt with one code point for an umlaut, or two.
bool isSameName(const QString &a, const QString &b)
{
    return a.normalized(QString::NormalizationForm_C)
               .compare(b.normalized(QString::NormalizationForm_C), Qt::CaseInsensitive)
           == 0;
}

} // namespace

QString joinPath(const QString &folder, const QString &name)
{
    const QString path = QString(name).replace('\\', '/');
    const bool isAbsolute = path.startsWith('/') || (path.size() > 1 && path[1] == ':');
    return QDir::cleanPath(isAbsolute ? path : folder + '/' + path);
}

QString folderOf(const QString &path)
{
    const qsizetype slash = path.lastIndexOf('/');
    return slash < 0 ? "." : path.first(std::max<qsizetype>(slash, 1));
}

Result<QString> FileLocator::locate(const QString &name, const QStringList &folders) const
{
    for (const QString &folder : folders) {
        if (QString found = matchFile(joinPath(folder, name)); !found.isEmpty())
            return found;
    }

    const QString expected = joinPath(folders.front(), name);
    QStringList parts = expected.split('/', Qt::SkipEmptyParts);
    parts.removeAll("..");
    for (const QString &folder : m_fallbackFolders) {
        for (qsizetype first = 0; first < parts.size(); ++first) {
            QString found =
                matchFile(QDir::cleanPath(folder + '/' + parts.sliced(first).join('/')));
            if (!found.isEmpty())
                return found;
        }
    }

    const QString folder = matchCase(folderOf(expected));
    return Failure{withSuggestion(Tr::tr("cannot find the file '%1'").arg(name), nameOf(expected),
                                  folder.isEmpty() ? QStringList() : m_files.list(folder))};
}

QString FileLocator::matchFile(const QString &path) const
{
    if (m_files.isFile(path))
        return path;
    QString matched = matchCase(path);
    return !matched.isEmpty() && m_files.isFile(matched) ? matched : QString();
}

QString FileLocator::matchCase(const QString &path) const
{
    const QString name = nameOf(path);
    if (name.isEmpty() || name == "." || name == ".." || name.endsWith(':'))
        return path;
    const QString parent = folderOf(path);
    QStringList entries = m_files.list(parent);
    const QString folder = entries.isEmpty() ? matchCase(parent) : parent;
    if (folder.isEmpty())
        return {};
    if (folder != parent)
        entries = m_files.list(folder);

    const auto found = entries.contains(name)
                           ? std::ranges::find(entries, name)
                           : std::ranges::find_if(entries, [&name](const QString &entry) {
                                 return isSameName(entry, name);
                             });
    return found == entries.end() ? QString() : QDir::cleanPath(folder + '/' + *found);
}

} // namespace edip
