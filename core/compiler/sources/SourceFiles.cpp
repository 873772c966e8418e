#include "compiler/sources/SourceFiles.h"

#include "formats/GitTraces.h"

#include <span>

namespace edip {

SourceFiles::SourceFiles(const FileSystem &files, const QString &mainFile, Reporter &reporter,
                         std::shared_ptr<ParseCache> cache)
    : m_files(files)
    , m_projectFolder(folderOf(mainFile))
    , m_reporter(reporter)
    , m_locator(files)
    , m_cache(cache ? std::move(cache) : std::make_shared<ParseCache>())
{
    m_locator.addFallbackFolder(m_projectFolder);
}

void SourceFiles::addLibrary(const QString &folder, const Model &model)
{
    m_locator.addFallbackFolder(folder + '/' + model.name);
    m_locator.addFallbackFolder(folder);
}

Result<SharedSource> SourceFiles::parse(const QString &path)
{
    if (m_parsed.contains(path))
        return m_parsed.value(path);
    const Result<QByteArray> bytes = m_files.read(path);
    if (!bytes)
        return bytes.failure();
    Result<SharedSource> source = m_cache->parse(path, *bytes);
    if (source) {
        m_sourcePaths.append(path);
        m_parsed.insert(path, *source);
    }
    return source;
}

QHash<QString, QString> SourceFiles::texts() const
{
    QHash<QString, QString> all;
    for (const QString &path : m_sourcePaths)
        all.insert(path, m_parsed[path]->text);
    return all;
}

void SourceFiles::enter(const QString &path)
{
    m_scopes.push_back({folderOf(path)});
    searchFirstIn(folderOf(path));
}

void SourceFiles::setPath(const QString &folder)
{
    searchFirstIn(joinPath(m_scopes.back().fileFolder, folder));
}

void SourceFiles::searchFirstIn(const QString &folder)
{
    Scope &scope = m_scopes.back();
    scope.searched = {folder, scope.fileFolder};
    if (m_scopes.size() > 1)
        scope.searched += m_scopes[m_scopes.size() - 2].searched;
    scope.searched.removeDuplicates();
}

std::optional<QString> SourceFiles::locate(const QString &name, TextRange range)
{
    const Result<QString> path = m_locator.locate(name, m_scopes.back().searched);
    if (path) {
        m_reporter.index(SourceNote::Kind::File, range, *path);
        m_namedPaths.append(*path);
        return *path;
    }
    m_reporter.error(range, path.message());
    return std::nullopt;
}

bool SourceFiles::find(const QString &name, TextRange range, std::vector<LoadedFile> &files)
{
    const std::optional<QString> first = locate(name, range);
    if (!first)
        return false;
    for (const QString &path : m_locator.series(name, *first)) {
        if (path != *first) {
            m_reporter.index(SourceNote::Kind::File, range, path);
            m_namedPaths.append(path);
        }
        files.push_back({path});
    }
    return true;
}

bool SourceFiles::load(const QString &name, TextRange range, std::vector<LoadedFile> &files)
{
    const std::size_t earlier = files.size();
    if (!find(name, range, files))
        return false;
    for (LoadedFile &file : std::span(files).subspan(earlier)) {
        const Result<QByteArray> bytes = m_files.read(file.path);
        if (const Status read = bytes ? checkHasNoConflict(*bytes) : bytes.failure(); !read) {
            m_reporter.error(range, name + ": " + read.message());
            return false;
        }
        file.bytes = *bytes;
    }
    return true;
}

} // namespace edip
