#include "preview/canvas/dialogs/NavigationDialog.h"

#include "canvas/properties/ShownNames.h"
#include "canvas/screens/NavigationBar.h"
#include "preview/canvas/dialogs/IconDialog.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace edip {
namespace {

/// The row's controls write to `item`.
void addNavigationRow(QGridLayout &grid, const Design &design, NavigationItem &item)
{
    const int row = grid.rowCount();
    const QString name = shownNameOf(design, item.screen);
    auto *shown = new QCheckBox(name);
    shown->setObjectName("shows" + name);
    shown->setChecked(item.isShown);
    QObject::connect(shown, &QCheckBox::toggled, shown,
                     [&item](bool isOn) { item.isShown = isOn; });
    auto *label = new QLineEdit(item.label);
    label->setAccessibleName(Tr::tr("Label for %1").arg(name));
    QObject::connect(label, &QLineEdit::textChanged, label,
                     [&item](const QString &text) { item.label = text; });
    grid.addWidget(shown, row, 0);
    grid.addWidget(label, row, 1);
    if (!navigationTakesIcons(design.theme()))
        return;

    auto *icon = new QPushButton(iconPicture(item.icon, shown->palette()), Tr::tr("Icon…"));
    icon->setAutoDefault(false);
    QObject::connect(icon, &QPushButton::clicked, icon, [icon, &item] {
        item.icon = askForIcon(icon, item.icon).value_or(item.icon);
        icon->setIcon(iconPicture(item.icon, icon->palette()));
    });
    grid.addWidget(icon, row, 2);
}

} // namespace

void editNavigationBar(Sheet &sheet, QWidget *parent)
{
    const SharedScene scene = sheet.scene();
    std::vector<NavigationItem> items = navigationItems(*scene);
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Navigation Bar"));
    auto *rows = new QWidget;
    auto *grid = new QGridLayout(rows);
    grid->setAlignment(Qt::AlignTop);
    for (NavigationItem &item : items)
        addNavigationRow(*grid, scene->design(), item);
    QScrollArea *scroller = scrollerAround(rows);
    scroller->setAccessibleName(Tr::tr("Screens"));
    scroller->setFrameShape(QFrame::NoFrame);
    columnOf({new QLabel(Tr::tr("Each chosen screen gets the bar, and a key in it.")), scroller,
              okCancelButtons(dialog)},
             &dialog);
    dialog.resize(dialog.sizeHint().expandedTo({460, 0}));
    if (dialog.exec() == QDialog::Accepted)
        sheet.propose(forScene(setNavigationBar, items));
}

} // namespace edip
