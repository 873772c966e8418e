#include "compiler/sources/FileLocator.h"

#include "compiler/report/Suggestion.h"
#include "compiler/sources/StockLibrary.h"
#include "device/Tr.h"

#include <QDir>

namespace edip {
namespace {

QString nameOf(const QString &path)
{
    return path.sliced(path.lastIndexOf('/') + 1);
}

/// The same name can be spelt with one code point for an umlaut, or two.
QString plainName(const QString &name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

bool matchesName(const QString &entry, const QString &written)
{
    return std::ranges::equal(plainName(entry), plainName(written), [](QChar own, QChar wanted) {
        return wanted == '?' ? own.isDigit() : own == wanted;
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
        const QString path = joinPath(folder, name);
        if (isStockFile(path))
            continue;
        if (QString found = m_files.isFile(path) ? path : matchFile(path); !found.isEmpty())
            return found;
    }

    const QString expected = joinPath(folders.front(), name);
    QStringList parts = expected.split('/', Qt::SkipEmptyParts);
    parts.removeAll("..");
    parts.removeAll(":"); // Under the folder ".", a stock file's path would lead to itself.
    QStringList plainParts(parts.size());
    std::ranges::transform(std::as_const(parts), plainParts.begin(), plainName);
    for (const QString &folder : m_fallbackFolders) {
        const QHash<QString, QString> &entries = matchFolder(folder).entriesByPlainName;
        for (qsizetype first = 0; first < parts.size(); ++first) {
            if (!entries.contains(plainParts[first]) && !parts[first].contains('?'))
                continue;
            QString found =
                matchFile(QDir::cleanPath(folder + '/' + parts.sliced(first).join('/')));
            if (!found.isEmpty())
                return found;
        }
    }

    return Failure{withSuggestion(Tr::tr("cannot find the file '%1'").arg(name), nameOf(expected),
                                  matchFolder(folderOf(expected)).entries)};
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
    QString matched = matchFolder(folderOf(path)).pathOf(nameOf(path));
    return !matched.isEmpty() && m_files.isFile(matched) ? matched : QString();
}

const FileLocator::Folder &FileLocator::matchFolder(const QString &path) const
{
    if (const auto known = m_folders.find(path); known != m_folders.end())
        return known->second;
    Folder folder{path, m_files.list(path)};
    const QString name = nameOf(path);
    if (folder.entries.isEmpty() && !name.isEmpty() && name != "." && name != ".."
        && !name.endsWith(':')) {
        folder.path = matchFolder(folderOf(path)).pathOf(name);
        folder.entries = folder.path.isEmpty() ? QStringList() : m_files.list(folder.path);
    }
    for (auto entry = folder.entries.crbegin(); entry != folder.entries.crend(); ++entry)
        folder.entriesByPlainName.insert(plainName(*entry), *entry);
    return m_folders.emplace(path, std::move(folder)).first->second;
}

QString FileLocator::Folder::pathOf(const QString &name) const
{
    QString entry = entriesByPlainName.value(plainName(name));
    if (name.contains('?')) {
        const auto first = std::ranges::find_if(
            entries, [&name](const QString &each) { return matchesName(each, name); });
        entry = first == entries.end() ? QString() : *first;
    } else if (!entry.isEmpty() && entry != name && entries.contains(name)) {
        entry = name;
    }
    return entry.isEmpty() ? entry : QDir::cleanPath(path + '/' + entry);
}

} // namespace edip
