#pragma once

#include "compiler/report/Reporter.h"
#include "compiler/sources/FileLocator.h"
#include "compiler/sources/ParseCache.h"
#include "device/Model.h"

#include <memory>

namespace edip {

/// Finds, reads and parses the files of one build, and keeps track of `Path:`.
class SourceFiles
{
public:
    SourceFiles(const FileSystem &files, const QString &mainFile, Reporter &reporter,
                std::shared_ptr<ParseCache> cache = {});

    void addLibrary(const QString &folder, const Model &model);

    /// Each file is parsed once, however often it is included.
    Result<SharedSource> parse(const QString &path);

    /// A `Path:` holds until the end of the file in which it stands.
    void enter(const QString &path);
    void leave() { m_scopes.pop_back(); }
    void setPath(const QString &folder);

    // Both report why they fail, at the `range` of the name in the current line.
    std::optional<QString> locate(const QString &name, TextRange range);

    Result<QByteArray> read(const QString &path) const { return m_files.read(path); }

    bool hasFilesIn(const QString &folder) const { return !m_files.list(folder).isEmpty(); }

    /// Adds the file to `files`; or all that match, in order, if its name has a '?' for a digit.
    bool load(const QString &name, TextRange range, std::vector<LoadedFile> &files);

    /// The same without their bytes.
    bool find(const QString &name, TextRange range, std::vector<LoadedFile> &files);

    const QString &projectFolder() const { return m_projectFolder; }

    /// The main file and its includes, in the order of their first use.
    const QStringList &sourcePaths() const { return m_sourcePaths; }
    QHash<QString, QString> texts() const;

    /// Every file that a line has named: includes, fonts and pictures. One may stand several times.
    const QStringList &namedPaths() const { return m_namedPaths; }

private:
    struct Scope {
        QString fileFolder;
        QStringList searched; ///< Its `Path:` and its folder, and then those of the outer files.
    };

    void searchFirstIn(const QString &folder);

    const FileSystem &m_files;
    QString m_projectFolder;
    Reporter &m_reporter;
    FileLocator m_locator;
    std::shared_ptr<ParseCache> m_cache;
    std::vector<Scope> m_scopes;
    QHash<QString, SharedSource> m_parsed;
    QStringList m_sourcePaths;
    QStringList m_namedPaths;
};

} // namespace edip
