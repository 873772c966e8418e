#include "studio/design/InstrumentActions.h"

#include "device/CommandTable.h"
#include "device/Tr.h"
#include "preview/instrument/InstrumentDialog.h"
#include "studio/editing/AssetFeature.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "widgets/Messages.h"

#include <QFileDialog>
#include <QMainWindow>

namespace edip {
namespace {

bool isInProject(const Workspace &workspace, const QString &path)
{
    return std::ranges::any_of(workspace.project.result().index.notes(),
                               [&](const SourceNote &note) {
                                   return note.kind == SourceNote::Kind::File
                                          && fileIdentity(note.text) == fileIdentity(path);
                               });
}

/// Without a path, the user is asked for one.
void designInstrument(const Workspace &workspace, AssetFeature &assets,
                      const InstrumentDesign &design, const QString &knownPath)
{
    const auto keep = [&](const QByteArray &file) {
        const QString path =
            !knownPath.isEmpty()
                ? knownPath
                : askWhereToSave(workspace, Tr::tr("Save Instrument"), "instrument.i16",
                                 Tr::tr("Instruments (*.i16 *.I16)"));
        if (path.isEmpty())
            return false;
        if (const Status written = writeFile(path, file); !written) {
            complain(&workspace.window, path, written.message());
            return false;
        }
        if (isInProject(workspace, path))
            workspace.project.refresh();
        else
            assets.add(path, ObjectKind::Instrument);
        return true;
    };
    if (!hasCommand(workspace.project.model(), CommandId::DefineInstrument))
        workspace.activity.showOutcome(
            false, Tr::tr("The %1 has no instruments.").arg(workspace.project.model().name));
    else
        InstrumentDialog(design, keep, &workspace.window).exec();
}

/// That of the cursor's line, if there is one.
void openInstrument(const Workspace &workspace, AssetFeature &assets)
{
    const SourcePosition cursor = workspace.project.cursorPosition();
    QString path;
    for (const SourceNote &note : workspace.project.result().index.notes()) {
        if (note.kind == SourceNote::Kind::File && note.location.line == cursor.line
            && note.location.file == cursor.file && note.text.endsWith(".i16", Qt::CaseInsensitive))
            path = note.text;
    }
    if (path.isEmpty()) {
        path = QFileDialog::getOpenFileName(&workspace.window, Tr::tr("Edit Instrument"),
                                            projectFolder(workspace),
                                            Tr::tr("Instruments (*.i16 *.I16)"));
    }
    if (path.isEmpty())
        return;
    const Result<QByteArray> file = readFile(path);
    if (const Result<InstrumentDesign> design = file ? decodeDesign(*file) : file.failure())
        designInstrument(workspace, assets, *design, path);
    else
        complain(&workspace.window, path, design.message());
}

} // namespace

void addInstrumentActions(const Workspace &workspace, AssetFeature &assets)
{
    workspace.addAction(ActionId::NewInstrument, Tr::tr("New &Instrument…"), {},
                        [workspace, &assets] { designInstrument(workspace, assets, {}, {}); });
    workspace.addAction(ActionId::OpenInstrument, Tr::tr("&Edit Instrument…"), {},
                        [workspace, &assets] { openInstrument(workspace, assets); });
}

} // namespace edip
