#include "studio/files/SaveDialog.h"

#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"

#include <QFileDialog>
#include <QMainWindow>

namespace edip {

QString projectFolder(const Workspace &workspace)
{
    const QString &path = workspace.tabs.mainEditor()->path();
    return path.isEmpty() ? path : QFileInfo(path).absolutePath();
}

QString askWhereToSave(const Workspace &workspace, const QString &title, const QString &suggestion,
                       const QString &filter)
{
    QFileDialog dialog(&workspace.window, title,
                       QDir(projectFolder(workspace)).absoluteFilePath(suggestion), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace edip
