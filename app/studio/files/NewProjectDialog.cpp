#include "studio/files/NewProjectDialog.h"

#include "canvas/themes/NewProject.h"
#include "preview/canvas/dialogs/ThemeChooser.h"
#include "studio/files/Examples.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace edip {
namespace {

constexpr auto ProjectsFolderKey = "files/projectsFolder";

} // namespace

NewProjectDialog::NewProjectDialog(const Model &model, QSettings &settings, QWidget *parent)
    : QDialog(parent)
    , m_settings(settings)
    , m_models(named(new QComboBox, "projectModel"))
    , m_themes(new ThemeChooser)
    , m_name(named(new QLineEdit(tr("Panel")), "projectName"))
    , m_folder(new QLineEdit(QDir::toNativeSeparators(
          settings.value(ProjectsFolderKey, usualProjectsFolder()).toString())))
    , m_problem(makePlainLabel("projectProblem"))
{
    setWindowTitle(tr("New Project"));
    m_folder->setObjectName("projectFolder");
    m_folder->setAccessibleName(tr("Folder"));
    for (const Model &each : allModels())
        m_models->addItem(
            QString("%1   %2 × %3").arg(each.name).arg(each.size.width()).arg(each.size.height()));
    m_models->setCurrentIndex(static_cast<int>(&model - allModels().data()));
    m_themes->showForNewProject(model);
    for (int count = 2; QFileInfo::exists(projectFolder()); ++count)
        m_name->setText(tr("Panel") + QString::number(count));
    auto *browse = new QPushButton(tr("&Browse…"));
    browse->setAutoDefault(false);
    auto *form = new QFormLayout(this);
    form->addRow(tr("&Name"), m_name);
    form->addRow(tr("Create in"), rowOf({m_folder, browse}));
    form->addRow(tr("&Display"), m_models);
    form->addRow(m_themes);
    form->addRow(m_problem);
    form->addRow(okCancelButtons(*this));
    m_name->selectAll();

    connect(m_models, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_themes->showForNewProject(allModels()[index]); });
    connect(m_themes, &ThemeChooser::activated, this, &QDialog::accept);
    connect(browse, &QPushButton::clicked, this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, {}, m_folder->text());
            !folder.isEmpty())
            m_folder->setText(QDir::toNativeSeparators(folder));
    });
}

QString NewProjectDialog::name() const
{
    return m_name->text().trimmed();
}

QString NewProjectDialog::projectFolder() const
{
    return QDir(QDir::fromNativeSeparators(m_folder->text())).absoluteFilePath(name());
}

QString NewProjectDialog::mainFile() const
{
    return projectFolder() + '/' + name() + ".kmc";
}

Status NewProjectDialog::writeProject() const
{
    const Result<std::optional<ThemeChoice>> theme = m_themes->chosenTheme();
    const Result<std::vector<OutputFile>> files =
        theme ? newProjectFiles(allModels()[m_models->currentIndex()], *theme, name())
              : theme.failure();
    return files ? writeWithoutReplacing(*files, projectFolder()) : files.failure();
}

void NewProjectDialog::accept()
{
    static const QRegularExpression unfit(R"(^$|^\.|\.$|[\\/:*?"<>|])");
    const Status written =
        name().contains(unfit)
            ? Failure{tr("The name must do for a folder, and so cannot hold any of %1")
                          .arg(R"(\ / : * ? " < > |)")}
        : QFileInfo::exists(mainFile()) ? Failure{tr("There is a project of this name already.")}
                                        : writeProject();
    m_problem->setText(written.message());
    if (!written)
        return;
    m_settings.setValue(ProjectsFolderKey, QFileInfo(projectFolder()).path());
    QDialog::accept();
}

} // namespace edip
