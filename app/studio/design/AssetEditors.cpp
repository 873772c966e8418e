#include "studio/design/AssetEditors.h"

#include "device/CommandTable.h"
#include "device/Tr.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "formats/fonts/Fxt.h"
#include "preview/assets/AssetPanel.h"
#include "preview/instrument/InstrumentDialog.h"
#include "preview/pixels/NewPictureDialog.h"
#include "preview/pixels/PixelDialog.h"
#include "studio/editing/AssetFeature.h"
#include "studio/files/LibraryCopy.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "widgets/Messages.h"

#include <QAction>
#include <QFileDialog>
#include <QMainWindow>

namespace edip {
namespace {

/// Of those that the line names, the one at that column or else the first. Includes do not count.
QString assetFileIn(const CompileResult &build, const SourcePosition &place)
{
    QString path;
    for (const SourceNote &note : build.index.notes()) {
        const SourceLocation &at = note.location;
        if (note.kind != SourceNote::Kind::File || at.line != place.line || at.file != place.file
            || build.sourceFiles.contains(note.text))
            continue;
        if (place.column >= at.range.start && place.column <= at.range.end)
            return note.text;
        if (path.isEmpty())
            path = note.text;
    }
    return path;
}

const SourceNote *firstNaming(const CompileResult &build, const QString &path)
{
    const std::vector<SourceNote> &notes = build.index.notes();
    const auto found = std::ranges::find_if(notes, [file = fileIdentity(path)](const auto &note) {
        return note.kind == SourceNote::Kind::File && fileIdentity(note.text) == file;
    });
    return found == notes.end() ? nullptr : &*found;
}

/// Tells the user of a failure, be it of encoding or of writing.
bool writeAsset(const Workspace &workspace, const QString &path, const Result<QByteArray> &bytes)
{
    return okOrComplain(&workspace.window, path, bytes ? writeFile(path, *bytes) : bytes.failure());
}

/// Adds a line for a file that has just been written, unless one names it already.
void bringIntoProject(const Workspace &workspace, AssetFeature &assets, const QString &path,
                      ObjectKind kind)
{
    if (firstNaming(workspace.project.result(), path))
        workspace.project.refresh();
    else
        assets.add(path, kind);
}

PixelPurpose pixelPurposeOf(const Model &model, const QString &name, ObjectKind kind)
{
    constexpr int LargestInAByte = 255;
    return {name, kind == ObjectKind::Pattern,
            kind == ObjectKind::Pattern || kind == ObjectKind::Border,
            model.imageCoding == ImageCoding::Blh ? LargestInAByte : PixelDocument::MaxSide};
}

PixelPurpose pixelPurposeOfFile(const Project &project, const QString &path,
                                const QByteArray &bytes, bool isFont)
{
    const SourceNote *note = firstNaming(project.result(), path);
    const std::optional<ObjectKey> object =
        note ? objectAt(project.result(), {note->location.file, note->location.line})
             : std::nullopt;
    PixelPurpose purpose = pixelPurposeOf(project.model(), QFileInfo(path).fileName(),
                                          object ? object->kind : ObjectKind::Picture);
    if (isFont) {
        const QString text = decodeText(bytes).text;
        purpose.characters = legendOf(*decodeFxt(text), fxtRemark(text, "Code page")).characters;
    }
    return purpose;
}

/// `original` is what the file held when the editor opened.
bool savePixelFile(const Workspace &workspace, const QString &path, const QByteArray &original,
                   const PixelDocument &document)
{
    if (!document.isModified())
        return true;
    QWidget *window = &workspace.window;
    const Result<QByteArray> bytes = document.encode({});
    if (bytes && workspace.project.isLibraryFile(path))
        return saveLibraryCopy(workspace, path, *bytes);
    if (const Result<QByteArray> onDisk = readFile(path);
        onDisk && *onDisk != original
        && ask(window,
               Tr::tr("Another program has changed %1. Overwrite that?")
                   .arg(QFileInfo(path).fileName()),
               QMessageBox::Save | QMessageBox::Cancel)
               != QMessageBox::Save)
        return false;
    if (!writeAsset(workspace, path, bytes))
        return false;
    workspace.tabs.checkDisk();
    workspace.project.refresh();
    return true;
}

void editPixelFile(const Workspace &workspace, const QString &path)
{
    // A font may be open as text too, and neither editor must lose the other's work.
    if (SourceEditor *tab = workspace.tabs.find(path); tab && tab->isModified()) {
        if (ask(&workspace.window, Tr::tr("Save the changes to %1?").arg(tab->displayName()),
                QMessageBox::Save | QMessageBox::Cancel)
                != QMessageBox::Save
            || !workspace.tabs.save(*tab))
            return;
    }
    const Result<QByteArray> bytes = readFile(path);
    const Result<PixelDocument> document =
        bytes ? PixelDocument::decode(*bytes, QFileInfo(path).suffix()) : bytes.failure();
    if (!okOrComplain(&workspace.window, path, document))
        return;
    const auto keep = [&](const PixelDocument &edited) {
        return savePixelFile(workspace, path, *bytes, edited);
    };
    PixelDialog(*document, pixelPurposeOfFile(workspace.project, path, *bytes, document->isFont()),
                keep, &workspace.window)
        .exec();
}

void editPixelAsset(const Workspace &workspace, const ObjectKey &object)
{
    const CompileResult &build = workspace.project.result();
    const auto source = build.sourceMap.find(object);
    if (source == build.sourceMap.end())
        return;
    const SourceLocation &line = source->second.definition;
    if (const QString path = assetFileIn(build, {line.file, line.line}); !path.isEmpty())
        editPixelFile(workspace, path);
    else
        workspace.activity.showOutcome(
            false, Tr::tr("%1 has no file to edit.").arg(titleOf(build, object)));
}

void editChosenPixels(const Workspace &workspace, const AssetPanel &panel)
{
    QString path = assetFileIn(workspace.project.result(), workspace.project.cursorPosition());
    if (const std::optional<ObjectKey> object = panel.currentAsset(); object && path.isEmpty()) {
        editPixelAsset(workspace, *object);
        return;
    }
    if (path.isEmpty()) {
        const QString patterns = "*.bmp *.png *.gif *.tga *.g16 *.blh *.fxt";
        path = QFileDialog::getOpenFileName(
            &workspace.window, Tr::tr("Edit Pixels"), projectFolder(workspace),
            Tr::tr("Pictures and fonts (%1)").arg(patterns + ' ' + patterns.toUpper()));
    }
    if (!path.isEmpty())
        editPixelFile(workspace, path);
}

void drawNewPicture(const Workspace &workspace, AssetFeature &assets)
{
    NewPictureDialog question(workspace.project.model(), &workspace.window);
    if (question.exec() != QDialog::Accepted)
        return;
    const ObjectKind kind = question.kind();
    const QString name = kind == ObjectKind::Pattern ? "pattern.bmp" : "picture.bmp";
    QString path;
    const auto keep = [&](const PixelDocument &document) {
        path = askWhereToSave(workspace, Tr::tr("Save Picture"), name,
                              Tr::tr("Pictures (*.bmp *.png)"));
        return !path.isEmpty()
               && writeAsset(workspace, path, document.encode(QFileInfo(path).suffix()));
    };
    PixelDialog editor(PixelDocument(question.pictureSize()),
                       pixelPurposeOf(workspace.project.model(), name, kind), keep,
                       &workspace.window);
    if (editor.exec() == QDialog::Accepted)
        bringIntoProject(workspace, assets, path, kind);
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
        if (path.isEmpty() || !writeAsset(workspace, path, file))
            return false;
        bringIntoProject(workspace, assets, path, ObjectKind::Instrument);
        return true;
    };
    if (!hasCommand(workspace.project.model(), CommandId::DefineInstrument))
        workspace.activity.showOutcome(
            false, Tr::tr("The %1 has no instruments.").arg(workspace.project.model().name));
    else
        InstrumentDialog(design, keep, &workspace.window).exec();
}

/// Opens the one that the cursor's line names, or else asks for a file.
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

void addAssetEditors(const Workspace &workspace, AssetFeature &assets)
{
    workspace.addAction(ActionId::NewInstrument, Tr::tr("New &Instrument…"), {},
                        [workspace, &assets] { designInstrument(workspace, assets, {}, {}); });
    workspace.addAction(ActionId::OpenInstrument, Tr::tr("&Edit Instrument…"), {},
                        [workspace, &assets] { openInstrument(workspace, assets); });
    workspace.addAction(ActionId::EditPixels, Tr::tr("Edit Pi&xels…"), {}, [workspace, &assets] {
        workspace.project.whenCurrent(
            [workspace, &assets] { editChosenPixels(workspace, *assets.panel()); });
    });
    workspace.addAction(ActionId::NewPixelPicture, Tr::tr("Ne&w Pixel Picture…"), {},
                        [workspace, &assets] { drawNewPicture(workspace, assets); });
    QObject::connect(&assets, &AssetFeature::pixelEditRequested, &assets,
                     [workspace](const ObjectKey &object) { editPixelAsset(workspace, object); });
}

} // namespace edip
