#include "preview/canvas/dialogs/PictureChoice.h"

#include "canvas/pictures/Pictures.h"
#include "preview/canvas/dialogs/IconDialog.h"
#include "preview/canvas/dialogs/NavigationDialog.h"

#include <QFileDialog>

namespace edip {

QString askForPicture(const Sheet &sheet, QWidget *parent)
{
    return QFileDialog::getOpenFileName(
        parent, Tr::tr("Choose a Picture"),
        QFileInfo(sheet.scene()->build().sourceFiles.front()).path(),
        Tr::tr("Pictures (*.png *.svg *.jpg *.jpeg *.bmp *.gif *.tga *.g16 *.G16);;All files (*)"));
}

void chooseAndPlace(Sheet &sheet, QWidget *parent, NewObject object, const QRect &area,
                    Sizing sizing)
{
    if (!sheet.scene())
        return;
    if (object == NewObject::NavigationBar) {
        editNavigationBar(sheet, parent);
    } else if (const Result<QString> folder = folderForFiles(sheet.scene()->build());
               !folder && object == NewObject::Icon) {
        sheet.propose(
            [failure = folder.failure()](const Scene &, const Objects &) { return failure; });
    } else if (object == NewObject::Icon) {
        if (const std::optional<QString> icon = askForIcon(parent, {}); icon && !icon->isEmpty())
            sheet.propose(forScene(placeIcon, *icon, area));
    } else if (const QString path = askForPicture(sheet, parent); !path.isEmpty()) {
        sheet.propose(sizing == Sizing::Drawn ? forScene(placeFileInBox, path, area)
                                              : forScene(placeFile, path, area.center()));
    }
}

} // namespace edip
