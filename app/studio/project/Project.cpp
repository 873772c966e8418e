#include "studio/project/Project.h"

#include "compiler/assets/AssetCache.h"
#include "compiler/sources/ParseCache.h"
#include "compiler/sources/StockLibrary.h"
#include "edit/Relocation.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "export/ForeignUpload.h"
#include "export/Outputs.h"
#include "widgets/Messages.h"

#include <QDir>

namespace edip {

Project::Project(EditorTabs &tabs, QObject *parent)
    : QObject(parent)
    , m_tabs(tabs)
    , m_options{.cache = std::make_shared<AssetCache>(),
                .keepsIndex = true,
                .parseCache = std::make_shared<ParseCache>()}
    , m_builder([this] { return snapshot(); })
    , m_model(&allModels().front())
    , m_result(std::make_shared<CompileResult>())
    , m_lastGoodResult(m_result)
{
    connect(&tabs, &EditorTabs::sourcesChanged, this, [this] {
        m_fitsText = false;
        refresh();
    });
    connect(&tabs, &EditorTabs::projectChanged, this, [this] {
        m_fitsText = false;
        m_waiting.clear();
        m_allowedOutputs.clear();
        m_lastGoodResult = std::make_shared<CompileResult>();
        m_builder.startOver();
    });
    tabs.setRelocator([this](const SourceEditor &editor, const QString &path) {
        const BuildRequest now = snapshot();
        return planRelocation(
            {now.mainFile, editor.compiledPath(), path, m_model, m_options.libraryFolder},
            now.files);
    });
    m_settling.setSingleShot(true);
    m_settling.setInterval(std::chrono::milliseconds(30));
    connect(&m_settling, &QTimer::timeout, this, &Project::settled);
    connect(&m_builder, &LiveBuilder::built, this, &Project::takeResult);
}

const SharedDesign &Project::design() const
{
    if (!m_design || &m_design->build() != m_lastGoodResult.get())
        m_design = Design::of(m_lastGoodResult);
    return m_design;
}

EditContext Project::editContext()
{
    EditContext context{design(), snapshot().files, m_options};
    context.announce = std::bind_front(&Project::planStarted, this);
    return context;
}

bool Project::hasTextsOf(const CompileResult &build) const
{
    return std::ranges::all_of(m_tabs.editors(), [&](const SourceEditor *editor) {
        const auto text = build.sourceTexts.constFind(fileOf(*editor));
        return text == build.sourceTexts.cend() || *text == editor->text();
    });
}

Status Project::apply(const Plan &plan)
{
    const bool wasCurrent = isCurrent();
    for (const OutputFile &file : plan.files) {
        if (QFileInfo::exists(file.path))
            continue;
        if (const Status written = writeFileAndFolders(file.path, file.contents); !written)
            return Failure{QDir::toNativeSeparators(file.path) + ": " + written.message()};
    }
    if (!m_tabs.applyInTurn(plan.batches))
        return Failure{tr("a file that it would change is read-only, or cannot be read")};

    // A new source is UTF-8, but while it has only ASCII it would pass for Windows-1252.
    for (const OutputFile &file : plan.files) {
        SourceEditor *editor = m_tabs.find(file.path);
        if (editor && editor->isModified() && contentsOrNothing(file.path) == file.contents)
            editor->setEncoding(Encoding::Utf8);
    }
    // New files were only made up for the plan's builds.
    if (wasCurrent && !isCurrent() && plan.outcome && plan.files.empty()
        && hasTextsOf(plan.outcome->build())) {
        m_plannedDesign = plan.outcome;
        m_builder.offer({plan.outcome, &plan.outcome->build()});
    }
    return Done{};
}

void Project::whenCurrent(std::function<void()> perform)
{
    if (isCurrent() && m_waiting.empty())
        perform();
    else
        m_waiting.push_back(std::move(perform));
}

bool Project::build()
{
    if (!m_tabs.saveNamedFiles())
        return false;
    refresh();
    whenCurrent([this] { writeBuild(); });
    return true;
}

void Project::setLibraryFolder(const QString &folder)
{
    m_options.libraryFolder = folder;
    refresh();
}

bool Project::isLibraryFile(const QString &path) const
{
    const QString &library = m_options.libraryFolder;
    return isStockFile(path)
           || (!library.isEmpty() && liesWithin(path, library)
               && !liesWithin(path, QFileInfo(m_tabs.mainEditor()->compiledPath()).path()));
}

void Project::setCalibrations(const MeasuredLayouts &measured)
{
    m_options.measured = measured;
    refresh();
}

void Project::setRescueFolders(const RescueFolders &folders)
{
    m_options.rescued = folders;
    refresh();
}

void Project::setFirmware(FirmwareVersion firmware)
{
    if (std::exchange(m_options.firmware, firmware) != firmware)
        refresh();
}

QString Project::fileOf(const SourceEditor &editor) const
{
    const QStringList &files = m_result->sourceFiles;
    QString path = editor.compiledPath();
    if (files.contains(path))
        return path;
    const auto file = std::ranges::find(files, fileIdentity(path), fileIdentity);
    return file == files.end() ? path : *file;
}

Result<SharedResult> Project::tryEdits(const TextEdits &edits) const
{
    return buildWithEdits(*m_result, edits, snapshot().files, m_options);
}

SourcePosition Project::cursorPosition() const
{
    const SourceEditor &editor = *m_tabs.currentEditor();
    return {fileOf(editor), editor.cursorLine(), editor.cursorColumn()};
}

bool Project::goToCommand(const ObjectKey &macro, qsizetype offset)
{
    const CommandSource *command = commandAt(m_lastGoodResult->sourceMap, macro, offset);
    if (command)
        goTo(command->location);
    return command != nullptr;
}

void Project::goTo(const SourceLocation &location)
{
    emit sourceWanted();
    if (SourceEditor *editor = m_tabs.openFile(location.file))
        editor->goTo(location);
}

BuildRequest Project::snapshot() const
{
    BuildRequest request{m_tabs.mainEditor()->compiledPath(), {}, m_options};
    request.files.setCache(m_fileCache);
    for (const SourceEditor *editor : m_tabs.editors()) {
        // A tab must not hide that a file which the source names has gone from the disk.
        if (editor == m_tabs.mainEditor() || editor->diskBytes())
            request.files.setUnsavedBytes(editor->compiledPath(), editor->markedUtf8());
    }
    return request;
}

void Project::takeResult(const SharedResult &shared)
{
    const CompileResult &result = *shared;
    // Held until the panels have let go of it, so that none of them has to free it.
    SharedResult outdated = m_lastGoodResult;
    m_builder.dispose(std::exchange(m_result, shared));
    m_fitsText = true;
    if (result.upload)
        m_lastGoodResult = shared;
    if (result.model)
        m_model = result.model;

    QHash<QString, std::vector<Diagnostic>> byFile;
    for (const Diagnostic &diagnostic : result.diagnostics)
        byFile[fileIdentity(diagnostic.location.file)].push_back(diagnostic);
    for (SourceEditor *editor : m_tabs.editors())
        editor->markProblems(byFile.value(fileIdentity(editor->compiledPath())));
    if (const SharedDesign planned = m_plannedDesign.lock();
        planned && &planned->build() == &result) {
        m_builder.dispose(std::exchange(m_design, planned));
        emit planArrived();
    }
    emit compiled(result);
    m_builder.dispose(std::move(outdated));
    if (!m_settling.isActive())
        m_settling.start();

    while (isCurrent() && !m_waiting.empty()) {
        const std::function<void()> perform = std::move(m_waiting.front());
        m_waiting.pop_front();
        perform();
    }
}

/// Consent lasts until another project is opened.
bool Project::mayWrite(const QStringList &outside)
{
    constexpr int MostShown = 12;
    QStringList unasked;
    for (const QString &path : outside) {
        if (!m_allowedOutputs.contains(path))
            unasked.append(path);
    }
    for (qsizetype first = 0; first < unasked.size(); first += MostShown) {
        const QString question =
            tr("The source wants to write outside the project's folder:\n\n%1\n\nAllow it?")
                .arg(QDir::toNativeSeparators(unasked.mid(first, MostShown).join('\n')));
        if (ask(&m_tabs, question, QMessageBox::Yes | QMessageBox::No) != QMessageBox::Yes)
            return false;
    }
    m_allowedOutputs += unasked;
    return true;
}

void Project::writeBuild()
{
    const SharedResult kept = m_result; // Whoever hears of it may open a dialog.
    const CompileResult &result = *kept;
    const bool hasFolder = !m_tabs.mainEditor()->path().isEmpty();
    WrittenOutputs written;
    if (result.upload && hasFolder) {
        const QStringList outside = outputsOutsideProject(result);
        if (mayWrite(outside))
            written = writeOutputs(result, result.uploadPath);
        else
            written.failure = {
                Severity::Error, {outside.front()}, tr("nothing was written, as you chose")};
    }
    const std::optional<Diagnostic> &failure = written.failure;
    emit buildFinished(result,
                       failure ? QDir::toNativeSeparators(failure->location.file) + ": "
                                     + failure->message
                               : QString(),
                       written.notesText());
}

} // namespace edip
