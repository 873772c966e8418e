#include "studio/editing/TextsFeature.h"

#include "preview/texts/LanguageDialog.h"
#include "preview/texts/TextsPanel.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "texts/editing/TextFonts.h"
#include "texts/editing/TextPlaces.h"
#include "texts/exchange/TextFiles.h"
#include "widgets/Messages.h"

#include <QDockWidget>
#include <QFileDialog>
#include <QMainWindow>

namespace edip {
namespace {

/// The first few, each with its line.
QString listOfImportProblems(const std::vector<Diagnostic> &diagnostics, Severity severity)
{
    constexpr int MostShown = 8;
    QStringList lines;
    for (const Diagnostic &each : diagnostics) {
        if (each.severity != severity)
            continue;
        lines.append(each.location.line == 0
                         ? each.message
                         : TextsFeature::tr("Line %1: %2")
                               .arg(QString::number(each.location.line), each.message));
    }
    if (const qsizetype more = lines.size() - MostShown; more > 0)
        lines = lines.first(MostShown) << TextsFeature::tr("… and %n more", nullptr, int(more));
    return lines.join('\n');
}

bool agreesTo(const Recoding &recoding, QWidget *parent)
{
    constexpr int MostFonts = 10;
    const auto sentence = [](const QString &text) {
        return text.left(1).toUpper() + text.mid(1) + '.';
    };
    QStringList fonts;
    for (const QString &font : recoding.fonts)
        fonts.append(sentence(font));
    if (const qsizetype more = fonts.size() - MostFonts; more > 0)
        fonts = fonts.first(MostFonts) << TextsFeature::tr("… and %n more", nullptr, int(more));
    QStringList paragraphs = {sentence(recoding.consequence), fonts.join('\n'),
                              sentence(recoding.remedy),
                              TextsFeature::tr("Nothing has been changed yet. Go on?")};
    paragraphs.removeAll(QString());
    const auto box =
        makeMessageBox(parent, paragraphs.join("\n\n"), QMessageBox::Yes | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Cancel);
    return box->exec() == QMessageBox::Yes;
}

} // namespace

TextsFeature::TextsFeature(const Workspace &workspace)
    : m_workspace(workspace)
    , m_panel(workspace.addLazyDock(DockId::Texts, tr("Texts"), [this] { return makePanel(); }))
{
    const auto add = [this](ActionId id, const QString &text, void (TextsFeature::*perform)()) {
        m_workspace.addAction(id, text, {}, [this, perform] {
            withGoodBuild([this, perform] { (this->*perform)(); });
        });
    };
    add(ActionId::AddLanguage, tr("Add &Language…"), &TextsFeature::askForLanguage);
    add(ActionId::ExportTexts, tr("&Export Texts…"), &TextsFeature::exportFile);
    add(ActionId::ImportTexts, tr("Impo&rt Texts…"), &TextsFeature::importFile);
    connect(m_panel.dock(), &QDockWidget::visibilityChanged, this, [this](bool isVisible) {
        m_isInSight = isVisible;
        refresh();
    });
    connect(&workspace.project, &Project::settled, this, &TextsFeature::refresh);
}

TextsPanel *TextsFeature::makePanel()
{
    auto *panel = new TextsPanel(
        m_workspace.actions({ActionId::AddLanguage, ActionId::ExportTexts, ActionId::ImportTexts}));
    connect(panel, &TextsPanel::changesRequested, this, &TextsFeature::change);
    connect(panel, &TextsPanel::lineChosen, &m_workspace.project, &Project::goTo);
    return panel;
}

void TextsFeature::refresh()
{
    const Project &project = m_workspace.project;
    if (!m_isInSight || !project.isCurrent())
        return;
    if (const SharedDesign &design = project.design(); !design || m_shownDesign.lock() != design) {
        m_shownDesign = design;
        m_panel->showDesign(design);
    }
    if (!project.result().upload)
        m_panel->showProblem(tr("The texts need a source without errors."));
}

void TextsFeature::change(const std::vector<CellChange> &changes)
{
    m_workspace.project.whenCurrent([this, changes] {
        const Project &project = m_workspace.project;
        const Result<Outcome> done =
            carryOut(project.result().upload
                         ? m_panel->editsFor(*project.design(), changes)
                         : Failure{tr("the texts can be changed once the source has no errors")});

        // The table has shown the change in advance.
        m_shownDesign.reset();
        refresh();
        if (!done)
            m_workspace.activity.showOutcome(false, done.message());
    });
}

void TextsFeature::askForLanguage()
{
    Project &project = m_workspace.project;
    if (const Status possible = checkHasLanguages(project.model()); !possible) {
        ask(&m_workspace.window, tr("No language can be added: %1.").arg(possible.message()),
            QMessageBox::Ok);
        return;
    }
    LanguageDialog dialog(project.design()->languages(), &m_workspace.window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    withGoodBuild([this, &project, &added = dialog.added(), first = dialog.first()] {
        const Result<Outcome> done =
            carryOut(addLanguage(*project.design(), added, first, spareFile()));
        if (!done) {
            m_workspace.activity.showOutcome(
                false, tr("No language can be added: %1.").arg(done.message()));
        }
        if (!done || *done == Outcome::Cancelled)
            return;
        project.whenCurrent([this] {
            m_workspace.showDock(DockId::Texts);
            m_shownDesign = m_workspace.project.design();
            m_panel->showDesign(m_workspace.project.design());
            m_panel->startOnLastLanguage();
        });
    });
}

void TextsFeature::exportFile()
{
    const SharedDesign design = m_workspace.project.design();
    QFileDialog dialog(&m_workspace.window, tr("Export Texts"),
                       QDir(projectFolder(m_workspace)).absoluteFilePath("texts"));
    const QStringList filters = {tr("Workbook, for Excel and LibreOffice (*.xlsx)"),
                                 tr("XLIFF, a file for each language (*.xlf *.xliff)"),
                                 tr("CSV, for spreadsheets (*.csv)")};
    const QStringList endings = {"xlsx", "xlf", "csv"};
    dialog.setNameFilters(filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(endings.front());
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString &filter) {
        dialog.setDefaultSuffix(endings.value(filters.indexOf(filter)));
    });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().value(0);
    const Result<TextFormat> format = textFormatOf(path);
    m_workspace.activity.showExport(path, format && *format == TextFormat::Xliff
                                              ? exportEachLanguage(*design, path)
                                              : exportTexts(*design, path));
}

void TextsFeature::importFile()
{
    importEach(QFileDialog::getOpenFileNames(&m_workspace.window, tr("Import Texts"),
                                             projectFolder(m_workspace),
                                             tr("Texts (*.xlsx *.csv *.xlf *.xliff)")));
}

/// Each needs the build that the one before has led to.
void TextsFeature::importEach(const QStringList &paths)
{
    if (paths.isEmpty())
        return;
    withGoodBuild([this, paths] {
        importFrom(paths.front());
        importEach(paths.mid(1));
    });
}

void TextsFeature::importFrom(const QString &path)
{
    const Design &design = *m_workspace.project.design();
    TextImport found = readTextImport(design, path);
    found.request.spareFile = spareFile();
    const Result<TableChange> plan =
        found.hasErrors() ? Failure{listOfImportProblems(found.diagnostics, Severity::Error)}
                          : changeTexts(design, found.request);
    const QString name = QFileInfo(path).fileName();
    const Result<Outcome> done = carryOut(plan);
    if (!done) {
        ask(&m_workspace.window,
            tr("Nothing was imported from %1.").arg(name) + "\n\n" + done.message(),
            QMessageBox::Ok);
    }
    if (!done || *done == Outcome::Cancelled)
        return;
    m_workspace.showDock(DockId::Texts);
    const QString outcome = name + ": " + tr("Texts changed: %1").arg(plan->changedTexts);
    m_workspace.activity.showOutcome(true, outcome);
    if (const QString doubts = listOfImportProblems(found.diagnostics, Severity::Warning);
        !doubts.isEmpty())
        ask(&m_workspace.window, outcome + "\n\n" + doubts, QMessageBox::Ok);
}

void TextsFeature::withGoodBuild(const std::function<void()> &perform) const
{
    m_workspace.project.whenCurrent([this, perform] {
        if (m_workspace.project.result().upload)
            perform();
        else
            m_workspace.activity.showOutcome(false, tr("The texts need a source without errors."));
    });
}

std::optional<OutputFile> TextsFeature::spareFile() const
{
    if (projectFolder(m_workspace).isEmpty())
        return std::nullopt;
    return spareTextsFile(m_workspace.project.result());
}

Result<TextsFeature::Outcome> TextsFeature::carryOut(const Result<TableChange> &texts)
{
    Project &project = m_workspace.project;
    Result<Plan> plan = planTexts(texts, project.editContext());
    if (!plan)
        return plan.failure();
    if (const std::optional<Recoding> recoding =
            findRecoding(project.result(), plan->outcome->build())) {
        // A file may be reloaded from the disk while the question is open.
        const QHash<QString, QString> plannedFor = project.result().sourceTexts;
        if (!agreesTo(*recoding, &m_workspace.window))
            return Outcome::Cancelled;
        if (!project.fitsText() || project.result().sourceTexts != plannedFor)
            return Failure{tr("the source has changed meanwhile")};
        plan->outcome.reset();
    }
    const Status done = project.apply(*plan);
    return done ? Result(Outcome::Made) : done.failure();
}

} // namespace edip
