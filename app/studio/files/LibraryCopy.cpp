#include "studio/files/LibraryCopy.h"

#include "device/Tr.h"
#include "edit/AssetLines.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"
#include "studio/window/ActivityBar.h"
#include "widgets/Messages.h"

#include <QDir>
#include <QMainWindow>

namespace edip {
namespace {

/// For the project's own lines that lead to either file.
TextEdits editsNamingCopy(const Project &project, const QString &original, const QString &copy)
{
    const CompileResult &build = project.result();
    const Result<QString> name = fileArgument(build, copy);
    TextEdits edits;
    for (const SourceNote &note : build.index.notes()) {
        const SourceLocation &place = note.location;
        if (!name || note.kind != SourceNote::Kind::File || project.isLibraryFile(place.file)
            || (note.text != original && fileIdentity(note.text) != fileIdentity(copy)))
            continue;
        // Where a `Path:` leads into the library, the bare name is not enough.
        const QString written = textAt(build, place);
        const bool isShadowed =
            note.text == original && written.compare(*name, Qt::CaseInsensitive) == 0;
        const TextEdit edit = TextEdit::replace(place.file, place.line, place.range,
                                                isShadowed ? '<' + copy + '>' : *name);
        if (edit.text != written && !written.contains('?') && std::ranges::count(edits, edit) == 0)
            edits.push_back(edit);
    }
    return edits;
}

void switchToCopy(const Workspace &workspace, const QString &original, const QString &copy)
{
    // If that fails, the original is still used, which the user is told below.
    std::ignore = workspace.project.apply(editsNamingCopy(workspace.project, original, copy));
    workspace.project.whenCurrent([workspace, original, copy] {
        const bool isStillUsed = std::ranges::any_of(
            workspace.project.result().index.notes(), [&original](const SourceNote &note) {
                return note.kind == SourceNote::Kind::File && note.text == original;
            });
        const QString path = QDir::toNativeSeparators(copy);
        if (isStillUsed)
            workspace.activity.showDoubt(
                Tr::tr("Saved as %1, but the project still uses the library's file.").arg(path));
        else
            workspace.activity.showOutcome(
                true,
                Tr::tr("Saved as %1, which takes the place of the library's file.").arg(path));
    });
}

} // namespace

bool saveLibraryCopy(const Workspace &workspace, const QString &original,
                     const QByteArray &contents)
{
    SourceEditor &main = *workspace.tabs.mainEditor();
    if (main.path().isEmpty()
        && (ask(&workspace.window,
                Tr::tr("A file of the library is saved as a copy in the project's folder. Save "
                       "the project first?"),
                QMessageBox::Save | QMessageBox::Cancel)
                != QMessageBox::Save
            || !workspace.tabs.saveAs(main)))
        return false;
    const QString copy = QDir(projectFolder(workspace)).filePath(QFileInfo(original).fileName());
    if (QFileInfo::exists(copy)
        && ask(&workspace.window,
               Tr::tr("%1 is there already. Replace it?").arg(QDir::toNativeSeparators(copy)),
               QMessageBox::Yes | QMessageBox::No)
               != QMessageBox::Yes)
        return false;
    if (const Status written = writeFile(copy, contents); !written) {
        complain(&workspace.window, copy, written.message());
        return false;
    }
    workspace.project.refresh();
    workspace.project.whenCurrent(
        [workspace, original, copy] { switchToCopy(workspace, original, copy); });
    return true;
}

} // namespace edip
