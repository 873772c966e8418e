#include "compiler/FileLocator.h"

#include "compiler/StockLibrary.h"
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
bool matchesName(const QString &entry, const QString &written)
{
    return std::ranges::equal(
        entry.normalized(QString::NormalizationForm_C),
        written.normalized(QString::NormalizationForm_C), [](QChar own, QChar wanted) {
            return wanted == '?' ? own.isDigit() : own.toCaseFolded() == wanted.toCaseFolded();
        });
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
        // What a stock file names may be in the project or the user's library, which come first.
        if (QString found = matchFile(joinPath(folder, name));
            !found.isEmpty() && !isStockFile(found))
            return found;
    }

    const QString expected = joinPath(folders.front(), name);
    QStringList parts = expected.split('/', Qt::SkipEmptyParts);
    parts.removeAll("..");
    parts.removeAll(":"); // Under the folder ".", a stock file's path would lead to itself.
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

QStringList FileLocator::series(const QString &name, const QString &first) const
{
    if (!name.contains('?'))
        return {first};
    const QString pattern = nameOf(joinPath({}, name));
    QStringList paths;
    for (const QString &entry : m_files.list(folderOf(first))) {
        if (matchesName(entry, pattern))
            paths.append(folderOf(first) + '/' + entry);
    }
    return paths;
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
                                 return matchesName(entry, name);
                             });
    return found == entries.end() ? QString() : QDir::cleanPath(folder + '/' + *found);
}

} // namespace edip
