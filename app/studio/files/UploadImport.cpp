#include "studio/files/UploadImport.h"

#include "device/Tr.h"
#include "export/Decompiler.h"
#include "widgets/Messages.h"

#include <QDir>
#include <QFileDialog>
#include <QPushButton>

namespace edip {
namespace {

QString unusedFolderBeside(const QFileInfo &file)
{
    const QString stem = file.absoluteDir().filePath(file.completeBaseName() + "-source");
    QString folder = stem;
    for (int number = 2; QFileInfo::exists(folder); ++number)
        folder = stem + QString::number(number);
    return folder;
}

/// Empty if the user cancels.
QString askForFolder(const QFileInfo &file, QWidget *parent)
{
    const QString proposed = unusedFolderBeside(file);
    const auto box = makeMessageBox(
        parent,
        Tr::tr("%1 is an upload file. Turn it into a project in this new folder?\n\n%2")
            .arg(file.fileName(), QDir::toNativeSeparators(proposed)),
        QMessageBox::Yes | QMessageBox::Cancel);
    box->setIcon(QMessageBox::Question);
    const QPushButton *elsewhere =
        box->addButton(Tr::tr("&Other Folder…"), QMessageBox::ActionRole);
    const int answer = box->exec();
    if (box->clickedButton() == elsewhere)
        return QFileDialog::getExistingDirectory(parent, Tr::tr("Folder for the Project"),
                                                 file.path());
    return answer == QMessageBox::Yes ? proposed : QString();
}

} // namespace

std::optional<QString> importUploadFile(const QString &path, QWidget *parent,
                                        const MeasuredLayouts &measured)
{
    Result<Upload> upload = readUploadFile(path);
    if (upload)
        adoptMeasuredLayout(*upload, measured);
    const Result<DecompiledProject> project = upload ? decompile(*upload) : upload.failure();
    if (!okOrComplain(parent, path, project))
        return std::nullopt;
    const QString folder = askForFolder(QFileInfo(path), parent);
    if (folder.isEmpty())
        return std::nullopt;
    const Result<QString> mainFile = writeProject(*project, folder);
    if (!okOrComplain(parent, folder, mainFile))
        return std::nullopt;
    if (!project->losses.isEmpty())
        complain(parent, path, project->losses.join('\n'));
    return *mainFile;
}

} // namespace edip
