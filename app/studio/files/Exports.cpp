#include "studio/files/Exports.h"

#include "device/Tr.h"
#include "export/host/Driver.h"
#include "export/host/HostHeader.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"

#include <QFileDialog>
#include <QMainWindow>

namespace edip {
namespace {

QString projectName(const CompileResult &build)
{
    return QFileInfo(build.sourceFiles.front()).completeBaseName();
}

void showWritten(const Workspace &workspace, const QString &path, const Status &written)
{
    workspace.activity.showOutcome(bool(written),
                                   written ? Tr::tr("Wrote %1").arg(QFileInfo(path).fileName())
                                           : written.message());
}

void exportHeader(const Workspace &workspace, const CompileResult &build)
{
    const QString path = askWhereToSave(workspace, Tr::tr("Export Host Header"),
                                        projectName(build) + ".h", Tr::tr("C headers (*.h)"));
    if (!path.isEmpty())
        workspace.activity.showExport(path, writeHostHeader(build, path));
}

/// A driver has many files, so it gets a folder of its own inside one that holds anything else.
void exportDriver(const Workspace &workspace, const CompileResult &build)
{
    const QString chosen = QFileDialog::getExistingDirectory(
        &workspace.window, Tr::tr("Folder for the Driver"), projectFolder(workspace));
    if (chosen.isEmpty())
        return;
    const QDir folder(chosen);
    const QString path = folder.isEmpty() || holdsDriver(chosen)
                             ? chosen
                             : folder.filePath(projectName(build) + "-driver");
    showWritten(workspace, path, writeDriver(build, path));
}

void exportUploadArray(const Workspace &workspace, const CompileResult &build)
{
    const QString path =
        askWhereToSave(workspace, Tr::tr("Export Upload Array"), projectName(build) + "-upload.c",
                       Tr::tr("C sources (*.c)"));
    if (!path.isEmpty())
        showWritten(workspace, path, writeUploadArray(build, path));
}

void addExport(const Workspace &workspace, ActionId id, const QString &text,
               void (*write)(const Workspace &, const CompileResult &))
{
    workspace.addAction(id, text, {}, [workspace, write] {
        workspace.project.whenCurrent([workspace, write] {
            // It must outlive the builds that come while a dialog is open.
            const SharedResult build = workspace.project.lastGoodResult();
            if (workspace.project.result().upload)
                write(workspace, *build);
            else
                workspace.activity.showOutcome(false,
                                               Tr::tr("Mend the errors in the source first."));
        });
    });
}

} // namespace

void addExportActions(const Workspace &workspace)
{
    addExport(workspace, ActionId::ExportHeader, Tr::tr("Export Host &Header…"), exportHeader);
    addExport(workspace, ActionId::ExportDriver, Tr::tr("Export C &Driver…"), exportDriver);
    addExport(workspace, ActionId::ExportUploadArray, Tr::tr("Export &Upload Array…"),
              exportUploadArray);
}

} // namespace edip
