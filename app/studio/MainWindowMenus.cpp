#include "editor/EditorTabs.h"
#include "editor/SourceEditor.h"
#include "studio/MainWindow.h"
#include "studio/ProblemList.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QStyle>
#include <QToolBar>
#include <QToolButton>

namespace edip {
namespace {

void addToToolBar(QToolBar &toolBar, QAction *action, QStyle::StandardPixmap icon)
{
    action->setIcon(toolBar.style()->standardIcon(icon));
    action->setToolTip(action->toolTip() + " ("
                       + action->shortcut().toString(QKeySequence::NativeText) + ')');
    toolBar.addAction(action);
}

QMenu *makeProjectFilesMenu(const Project &project, EditorTabs &tabs)
{
    auto *menu = new QMenu(MainWindow::tr("Project &Files"), &tabs);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &project, &tabs] {
        menu->clear();
        for (const QString &path : project.sourceFiles()) {
            menu->addAction(QFileInfo(path).fileName().replace('&', "&&"), &tabs,
                            [&tabs, &project, path] {
                                if (path == project.sourceFiles().value(0))
                                    tabs.setCurrentIndex(0);
                                else
                                    tabs.openFile(path);
                            });
        }
    });

    auto *button = new QToolButton;
    button->setText(menu->menuAction()->iconText());
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setAutoRaise(true);
    tabs.setCornerWidget(button);
    return menu;
}

} // namespace

void MainWindow::addFileMenu(QToolBar &toolBar)
{
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New Project"), QKeySequence::New, this, &MainWindow::startNewProject);
    QAction *openAction = menu->addAction(tr("&Open…"), QKeySequence::Open, this, [this] {
        const QString folder = QFileInfo(m_tabs->mainEditor()->path()).path();
        const QString path =
            QFileDialog::getOpenFileName(this, tr("Open"), folder,
                                         tr("eDIP projects and upload files (*.kmc *.KMC *.kmi "
                                            "*.KMI *.eep *.EEP *.df *.DF);;All files (*)"));
        if (!path.isEmpty())
            open(path);
    });
    menu->addMenu(makeProjectFilesMenu(m_project, *m_tabs));
    menu->addSeparator();
    QAction *saveAction = menu->addAction(tr("&Save"), QKeySequence::Save, this,
                                          [this] { m_tabs->save(*m_tabs->currentEditor()); });
    menu->addAction(tr("Save &As…"), QKeySequence::SaveAs, this,
                    [this] { m_tabs->saveAs(*m_tabs->currentEditor()); });
    menu->addAction(tr("&Close File"), QKeySequence::Close, this,
                    [this] { emit m_tabs->tabCloseRequested(m_tabs->currentIndex()); });
    menu->addSeparator();
    addLibraryMenu(*menu);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);

    openAction->setIconText(tr("Open"));
    addToToolBar(toolBar, openAction, QStyle::SP_DialogOpenButton);
    addToToolBar(toolBar, saveAction, QStyle::SP_DialogSaveButton);
    toolBar.addSeparator();
}

void MainWindow::addLibraryMenu(QMenu &fileMenu)
{
    static constexpr auto Key = "compiler/library";
    QMenu *menu = fileMenu.addMenu(tr("Vendor's &Library"));
    QAction *choose = menu->addAction(tr("&Choose Folder…"));
    QAction *forget = menu->addAction(tr("Use Only the &Stock Library"));
    QAction *current = menu->addAction(QString());
    current->setEnabled(false);

    const auto show = [this, forget, current](const QString &folder) {
        m_project.setLibraryFolder(folder);
        forget->setEnabled(!folder.isEmpty());
        current->setVisible(!folder.isEmpty());
        current->setText(QDir::toNativeSeparators(folder).replace('&', "&&"));
    };
    show(m_settings.value(Key).toString());
    connect(choose, &QAction::triggered, this, [this, show] {
        const QString folder = QFileDialog::getExistingDirectory(
            this, tr("The Folder That Holds Fonts and BITMAPS"), m_project.libraryFolder());
        if (!folder.isEmpty()) {
            m_settings.setValue(Key, folder);
            show(folder);
        }
    });
    connect(forget, &QAction::triggered, this, [this, show] {
        m_settings.remove(Key);
        show({});
    });
}

void MainWindow::addEditMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Edit"));
    const auto add = [this, menu](const QString &text, QKeySequence::StandardKey key,
                                  void (QsciScintilla::*edit)()) {
        menu->addAction(text, key, this, [this, edit] { (m_tabs->currentEditor()->*edit)(); });
    };
    add(tr("&Undo"), QKeySequence::Undo, &QsciScintilla::undo);
    add(tr("&Redo"), QKeySequence::Redo, &QsciScintilla::redo);
    menu->addSeparator();
    add(tr("Cu&t"), QKeySequence::Cut, &QsciScintilla::cut);
    add(tr("&Copy"), QKeySequence::Copy, &QsciScintilla::copy);
    add(tr("&Paste"), QKeySequence::Paste, &QsciScintilla::paste);
    menu->addSeparator();
    menu->addAction(tr("&Next Problem"), Qt::Key_F8, m_problems, &ProblemList::chooseNext);
}

void MainWindow::addDisplayMenu(QToolBar &toolBar)
{
    QMenu *menu = menuBar()->addMenu(tr("&Display"));
    QAction *restart =
        menu->addAction(tr("&Restart Built-in Display"), QKeySequence(Qt::CTRL | Qt::Key_R),
                        &m_simulator, &Simulator::restart);
    addToToolBar(toolBar, restart, QStyle::SP_BrowserReload);
    restart->setIconText(tr("Restart"));
    m_link.addTo(*menu);
    m_link.addTo(toolBar);
}

void MainWindow::addHelpMenu()
{
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About eDIP Studio"), this, [this] {
        QMessageBox::about(this, tr("About eDIP Studio"),
                           tr("eDIP Studio %1\n\nAn IDE for ELECTRONIC ASSEMBLY's eDIP displays, "
                              "independent of their maker.\n"
                              "Free software under the GNU General Public License, version 3.")
                               .arg(QCoreApplication::applicationVersion()));
    });
}

} // namespace edip
