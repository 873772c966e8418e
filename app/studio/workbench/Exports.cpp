#include "studio/workbench/Exports.h"

#include "device/Tr.h"
#include "export/host/HostHeader.h"
#include "studio/ActivityBar.h"
#include "studio/Project.h"
#include "studio/files/SaveDialog.h"

#include <QFileInfo>

namespace edip {
namespace {

void exportHeader(const Workspace &workspace)
{
    const SharedResult build = workspace.project.lastGoodResult();
    if (!workspace.project.result().upload) {
        workspace.activity.showOutcome(false, Tr::tr("Mend the errors in the source first."));
        return;
    }
    const QString path = askWhereToSave(
        workspace, Tr::tr("Export Host Header"),
        QFileInfo(build->sourceFiles.front()).completeBaseName() + ".h", Tr::tr("C headers (*.h)"));
    if (path.isEmpty())
        return;
    const Status written = writeHostHeader(*build, path);
    const QString name = QFileInfo(path).fileName();
    workspace.activity.showOutcome(bool(written), written ? Tr::tr("Wrote %1").arg(name)
                                                          : name + ": " + written.message());
}

} // namespace

void addExportActions(const Workspace &workspace)
{
    workspace.addAction(ActionId::ExportHeader, Tr::tr("Export Host &Header…"), {}, [workspace] {
        workspace.project.whenCurrent([workspace] { exportHeader(workspace); });
    });
}

} // namespace edip
