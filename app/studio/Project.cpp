#include "studio/Project.h"

#include "compiler/assets/AssetCache.h"
#include "editor/EditorTabs.h"
#include "editor/SourceEditor.h"

#include <QDir>

namespace edip {
namespace {

/// A file without a name is compiled as if it lay in the working folder.
QString compiledPath(const SourceEditor &editor)
{
    return editor.path().isEmpty() ? QDir::current().filePath(editor.displayName()) : editor.path();
}

} // namespace

Project::Project(EditorTabs &tabs, QObject *parent)
    : QObject(parent)
    , m_tabs(tabs)
    , m_options{.cache = std::make_shared<AssetCache>()}
    , m_builder([this] { return snapshot(); })
    , m_model(&allModels().front())
    , m_result(std::make_shared<CompileResult>())
    , m_lastGoodResult(m_result)
{
    connect(&tabs, &EditorTabs::sourcesChanged, this, &Project::refresh);
    connect(&tabs, &EditorTabs::projectChanged, this, [this] {
        m_isBuildWanted = false;
        refresh();
    });
    connect(&m_builder, &LiveBuilder::built, this, &Project::takeResult);
}

bool Project::build()
{
    m_isBuildWanted = m_tabs.saveNamedFiles();
    refresh();
    return m_isBuildWanted;
}

void Project::setLibraryFolder(const QString &folder)
{
    m_options.libraryFolder = folder;
    refresh();
}

void Project::setCalibrations(const MeasuredLayouts &measured)
{
    m_options.measured = measured;
    refresh();
}

QString Project::fileOf(const SourceEditor &editor) const
{
    const QString path = compiledPath(editor);
    const auto file = std::ranges::find(sourceFiles(), fileIdentity(path), fileIdentity);
    return file == sourceFiles().end() ? path : *file;
}

bool Project::goTo(const ObjectKey &macro, qsizetype offset)
{
    const CommandSource *command = commandAt(m_lastGoodResult->sourceMap, macro, offset);
    if (command)
        goTo(command->location);
    return command != nullptr;
}

void Project::goTo(const SourceLocation &location)
{
    SourceEditor *main = m_tabs.mainEditor();
    SourceEditor *editor =
        location.file == compiledPath(*main) ? main : m_tabs.openFile(location.file);
    if (editor) {
        m_tabs.setCurrentWidget(editor);
        editor->goTo(location);
    }
}

BuildRequest Project::snapshot() const
{
    BuildRequest request{compiledPath(*m_tabs.mainEditor()), {}, m_options};
    for (const SourceEditor *editor : m_tabs.editors())
        request.files.setUnsavedText(compiledPath(*editor), editor->text());
    return request;
}

void Project::takeResult(const SharedResult &shared)
{
    const CompileResult &result = *shared;
    m_result = shared;
    if (result.upload)
        m_lastGoodResult = shared;
    if (result.model)
        m_model = result.model;

    QHash<QString, std::vector<Diagnostic>> byFile;
    for (const Diagnostic &diagnostic : result.diagnostics)
        byFile[fileIdentity(diagnostic.location.file)].push_back(diagnostic);
    for (SourceEditor *editor : m_tabs.editors())
        editor->markProblems(byFile.value(fileIdentity(compiledPath(*editor))));
    emit compiled(result);

    if (!std::exchange(m_isBuildWanted, false))
        return;
    const bool hasFolder = !m_tabs.mainEditor()->path().isEmpty();
    const std::optional<Diagnostic> failure =
        result.upload && hasFolder ? writeOutputs(result, result.uploadPath) : std::nullopt;
    emit buildFinished(result, failure ? QDir::toNativeSeparators(failure->location.file) + ": "
                                             + failure->message
                                       : QString());
}

} // namespace edip
