#include "studio/files/FileActions.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "session/settings/UserSettings.h"
#include "studio/files/NewProjectDialog.h"
#include "studio/files/UploadImport.h"
#include "studio/project/Project.h"
#include "widgets/Messages.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QMenu>

namespace edip {
namespace {

constexpr auto RecentKey = "files/recent";

QString menuText(QString text)
{
    return text.replace('&', "&&");
}

} // namespace

FileActions::FileActions(const Workspace &workspace)
    : m_workspace(workspace)
{
    EditorTabs &tabs = workspace.tabs;
    workspace.addAction(ActionId::Open, tr("&Open…"), QKeySequence::Open, [this] { askAndOpen(); });
    const auto saveAll = [&tabs] {
        if (tabs.saveNamedFiles() && tabs.mainEditor()->path().isEmpty())
            tabs.saveAs(*tabs.mainEditor());
    };
    workspace.addAction(ActionId::Save, tr("&Save"), QKeySequence::Save, [&tabs, saveAll] {
        // A gesture or a translation may have changed several files, which belong together.
        if (tabs.holdsFocus())
            tabs.save(*tabs.currentEditor());
        else
            saveAll();
    });
    workspace.addAction(ActionId::SaveAs, tr("Save &As…"), QKeySequence::SaveAs,
                        [&tabs] { tabs.saveAs(*tabs.currentEditor()); });
    workspace.addAction(ActionId::SaveAll, tr("Save A&ll"), {}, saveAll);
    workspace.addAction(ActionId::CloseFile, tr("&Close File"), QKeySequence::Close,
                        [&tabs] { emit tabs.tabCloseRequested(tabs.currentIndex()); });
    workspace.addAction(ActionId::NextFile, tr("Next &File"), QKeySequence::NextChild, [&tabs] {
        tabs.setCurrentIndex((tabs.currentIndex() + 1) % tabs.count());
    });

    workspace.addAction(ActionId::NewProject, tr("&New Project…"), QKeySequence("Ctrl+Shift+N"),
                        [this] { createProject(m_workspace.project.model()); });
    addMenu(ActionId::OpenRecent, tr("Open &Recent"), [this](QMenu &menu) {
        for (const QString &path : recentFiles())
            menu.addAction(menuText(QDir::toNativeSeparators(path)), this,
                           [this, path] { open(path); });
    });
    addMenu(ActionId::OpenExample, tr("Open &Example"), [this](QMenu &menu) {
        for (const Example &example : examples())
            menu.addAction(example.name, this, [this, example] { openExample(example); });
    });
    addMenu(ActionId::ProjectFiles, tr("Project &Files"), [this](QMenu &menu) {
        for (const QString &path : m_workspace.project.result().sourceFiles)
            menu.addAction(menuText(QFileInfo(path).fileName()), this,
                           [this, path] { m_workspace.tabs.openFile(path); });
    });
    connect(&tabs, &EditorTabs::titleChanged, this, &FileActions::noteRecent);
    connect(&workspace.project, &Project::settled, this, &FileActions::noteRecent);
}

void FileActions::addMenu(ActionId id, const QString &title,
                          const std::function<void(QMenu &)> &fill)
{
    auto *menu = new QMenu(title, &m_workspace.window);
    m_workspace.adopt(id, *menu->menuAction());
    connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
}

void FileActions::open(const QString &path)
{
    EditorTabs &tabs = m_workspace.tabs;
    if (isUploadFileName(path)) {
        if (const auto mainFile =
                importUploadFile(path, &m_workspace.window, loadCalibrations(m_workspace.settings)))
            tabs.openProject(*mainFile);
        return;
    }
    const SourceEditor *main = tabs.mainEditor();
    const bool hasProject = !main->path().isEmpty() || main->isModified();
    if (hasProject && !path.endsWith(".kmc", Qt::CaseInsensitive))
        tabs.openFile(path);
    else
        tabs.openProject(path);
}

void FileActions::askAndOpen()
{
    const QString near = m_workspace.tabs.mainEditor()->path();
    const QString path = QFileDialog::getOpenFileName(
        &m_workspace.window, tr("Open"),
        QFileInfo(near.isEmpty() ? recentFiles().value(0) : near).path(),
        tr("eDIP projects and upload files (*.kmc *.KMC *.kmi *.KMI *.eep *.EEP *.df *.DF);;All "
           "files (*)"));
    if (!path.isEmpty())
        open(path);
}

void FileActions::openExample(const Example &example)
{
    if (const Result<QString> mainFile = installExample(example, usualProjectsFolder()))
        open(*mainFile);
    else
        ask(&m_workspace.window, mainFile.message(), QMessageBox::Ok);
}

void FileActions::createProject(const Model &model)
{
    NewProjectDialog dialog(model, m_workspace.settings, &m_workspace.window);
    if (dialog.exec() == QDialog::Accepted && m_workspace.tabs.openProject(dialog.mainFile()))
        emit projectCreated();
}

QStringList FileActions::recentFiles() const
{
    QStringList files = m_workspace.settings.value(RecentKey).toStringList();
    files.removeIf([](const QString &path) { return !QFileInfo::exists(path); });
    return files;
}

/// Not while the window opens, whose first picture would wait for the settings to reach the disk.
void FileActions::noteRecent()
{
    constexpr int MostFiles = 10;
    const QString path = m_workspace.tabs.mainEditor()->path();
    if (path.isEmpty() || !m_workspace.window.isVisible()
        || std::exchange(m_notedFile, path) == path)
        return;
    QStringList files = m_workspace.settings.value(RecentKey).toStringList();
    files.removeAll(path);
    files.prepend(path);
    m_workspace.settings.setValue(RecentKey, files.mid(0, MostFiles));
}

} // namespace edip
