#include "edit/Relocation.h"

#include "compiler/sources/SourceFiles.h"
#include "compiler/sources/StockLibrary.h"
#include "language/Directives.h"

#include <QDir>
#include <QScopedValueRollback>
#include <QSet>

namespace edip {
namespace {

bool isAbsoluteName(const QString &name)
{
    return joinPath("a", name) == joinPath("b", name);
}

/// Links are followed only where that leads into the folder.
QString relativeName(const QString &folder, const QString &path)
{
    const bool isLinkedInto = !path.startsWith(folder + '/') && liesWithin(path, folder);
    const QString name = isLinkedInto
                             ? QDir(fileIdentity(folder)).relativeFilePath(fileIdentity(path))
                             : QDir(folder).relativeFilePath(path);
    return name.isEmpty() ? "." : name;
}

/// Reads the sources as the compiler does, from their old and their new place at once.
class RelocationWalk
{
public:
    RelocationWalk(const Relocation &move, const FileSystem &files)
        : m_move(move)
        , m_files(files)
        , m_newMainFile(movesProject() ? move.to : move.mainFile)
        , m_before(files, move.mainFile, m_reporter)
        , m_after(files, m_newMainFile, m_reporter)
    {
        m_reporter.enterFile(move.mainFile);
        for (SourceFiles *sources : {&m_before, &m_after}) {
            if (!move.libraryFolder.isEmpty())
                sources->addLibrary(QDir::fromNativeSeparators(move.libraryFolder), *move.model);
            sources->addLibrary(stockLibraryFolder(), *move.model);
        }
    }

    RelocationPlan run()
    {
        walk(m_move.mainFile);
        m_before.enter(m_move.mainFile);
        m_after.enter(m_newMainFile);
        walk(m_move.from); // Unless the project includes it.
        return m_plan;
    }

private:
    /// A source as it is being read.
    struct Place {
        QString file; ///< As the edits spell it.
        QString oldFolder;
        QString newFolder;
        QString newPath; ///< What its `Path:` will lead to.
        bool isMoved = false;
        int line = 0;
    };

    bool movesProject() const { return m_move.from == m_move.mainFile; }

    void walk(const QString &file)
    {
        // Twice as deep as a build follows includes.
        constexpr int MaxDepth = 64;
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        const QString identity = fileIdentity(file);
        if (m_depth > MaxDepth || isStockFile(file) || m_walked.contains(identity))
            return;
        m_walked.insert(identity);
        const auto source = m_before.parse(file);
        if (!source)
            return;
        const bool isMoved = identity == fileIdentity(m_move.from);
        const QString newFile = isMoved ? m_move.to : file;
        Place place{isMoved ? m_move.from : file, folderOf(file), folderOf(newFile),
                    folderOf(newFile), isMoved};
        m_before.enter(file);
        m_after.enter(newFile);
        for (const Statement *statement : (*source)->lines) {
            ++place.line;
            if (statement->kind == Statement::Kind::Directive)
                see(*statement, place);
        }
        m_before.leave();
        m_after.leave();
    }

    void see(const Statement &statement, Place &place)
    {
        // What a build writes goes with the project.
        const DirectiveSpec *spec = findDirective(statement.name, *m_move.model).spec;
        if (!spec || spec->id == DirectiveId::Destination || spec->id == DirectiveId::ExportMacro)
            return;
        for (const Expression &name : statement.arguments) {
            if (name.kind != Expression::Kind::FileName)
                continue;
            if (spec->id == DirectiveId::Path) {
                keepFolder(name, place);
                continue;
            }
            const QString written = name.text.section('|', 0, 0).trimmed();
            const std::optional<QString> target = m_before.locate(written, {});
            if (target && !isStockFile(*target) && (place.isMoved || movesProject()))
                keepFile(name, written, *target, place);
            if (!target || spec->id != DirectiveId::Include)
                continue;
            if (!isStockFile(*target))
                walk(*target);
            else if (movesProject())
                takeOwnFilesAlong(*target);
        }
    }

    /// A stock include finds a file of the project's before its own, but cannot be told where.
    void takeOwnFilesAlong(const QString &include)
    {
        const auto source = m_before.parse(include);
        if (!source)
            return;
        const QString folder = folderOf(m_move.mainFile);
        m_before.enter(include);
        m_after.enter(include);
        for (const Statement *statement : (*source)->lines) {
            const bool isPath = statement->name.compare("Path", Qt::CaseInsensitive) == 0;
            for (const Expression &name : statement->arguments) {
                if (name.kind != Expression::Kind::FileName)
                    continue;
                if (isPath) {
                    m_before.setPath(name.text);
                    m_after.setPath(name.text);
                } else if (const std::optional<QString> target = m_before.locate(name.text, {});
                           target && liesWithin(*target, folder) && !leadsTo(name.text, *target)) {
                    planCopy(*target, relativeName(folder, *target));
                }
            }
        }
        m_before.leave();
        m_after.leave();
    }

    void planCopy(const QString &original, const QString &name)
    {
        const QString copy = joinPath(folderOf(m_newMainFile), name);
        if (const Result<QByteArray> bytes = m_files.read(original); bytes && !m_files.isFile(copy))
            m_plan.copies.push_back({copy, *bytes});
    }

    /// A folder that only another PC had stays as it is written.
    void keepFolder(const Expression &name, Place &place)
    {
        const QString folder = joinPath(place.oldFolder, name.text);
        const bool needsChange = isAbsoluteName(name.text)
                                     ? isInProject(folder)
                                     : !m_before.hasFilesIn(joinPath(place.newFolder, name.text));
        QString written = name.text;
        if (const QString relative = relativeName(place.newFolder, folder);
            place.isMoved && needsChange && m_before.hasFilesIn(folder)
            && rewrite(name, relative, place))
            written = relative;
        m_before.setPath(name.text);
        m_after.setPath(written);
        place.newPath = joinPath(place.newFolder, written);
    }

    void keepFile(const Expression &name, const QString &written, const QString &target,
                  const Place &place)
    {
        const bool namesWholePath = place.isMoved && isAbsoluteName(written)
                                    && m_before.hasFilesIn(folderOf(joinPath({}, written)));
        if (leadsTo(written, target) && !(namesWholePath && isInProject(target)))
            return;

        // A numbered series keeps its pattern, and a font collection its face.
        const QString path = written.contains('?')
                                 ? folderOf(target) + '/' + joinPath({}, written).section('/', -1)
                                 : target;
        const QString face = name.text.contains('|') ? '|' + name.text.section('|', 1) : QString();
        QStringList spellings = {relativeName(place.newFolder, path),
                                 relativeName(place.newPath, path), path};
        if (path.startsWith(place.newPath + '/'))
            spellings.swapItemsAt(0, 1);
        for (const QString &spelling : spellings) {
            if (leadsTo(spelling, target) && rewrite(name, spelling, place, face))
                return;
        }
    }

    bool isInProject(const QString &path) const
    {
        const QString folder = folderOf(m_newMainFile);
        return liesWithin(path, folder) || fileIdentity(path) == fileIdentity(folder);
    }

    /// A copy that the user has put into the new folder is as good as the file.
    bool leadsTo(const QString &name, const QString &target)
    {
        const std::optional<QString> found = m_after.locate(name, {});
        if (!found || fileIdentity(*found) == fileIdentity(target))
            return found.has_value();
        const Result<QByteArray> copy = m_files.read(*found);
        const Result<QByteArray> original = m_files.read(target);
        return !isStockFile(*found) && copy && original && *copy == *original;
    }

    /// Returns false for a path that source cannot spell.
    bool rewrite(const Expression &name, QString path, const Place &place, const QString &face = {})
    {
        if (path.contains('>'))
            return false;
        const QChar separator = name.text.contains('/') ? '/' : '\\';
        m_plan.edits.push_back(TextEdit::replace(place.file, place.line, name.range,
                                                 '<' + path.replace('/', separator) + face + '>'));
        return true;
    }

    const Relocation &m_move;
    const FileSystem &m_files;
    QString m_newMainFile;
    Reporter m_reporter; ///< Nobody hears it; the next build tells what is missing.
    SourceFiles m_before;
    SourceFiles m_after;
    QSet<QString> m_walked;
    int m_depth = 0;
    RelocationPlan m_plan;
};

} // namespace

RelocationPlan planRelocation(const Relocation &move, const FileSystem &files)
{
    return RelocationWalk(move, files).run();
}

} // namespace edip
