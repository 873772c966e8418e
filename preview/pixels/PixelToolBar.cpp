#include "preview/pixels/PixelToolBar.h"

#include "preview/pixels/PixelGrid.h"
#include "widgets/Icons.h"
#include "widgets/ToolWidgets.h"

#include <QActionGroup>
#include <QComboBox>

namespace edip {

PixelToolBar::PixelToolBar(PixelDocument &document, PixelGrid &grid)
    : m_document(document)
{
    setAccessibleName(tr("Tools"));
    setIconSize({18, 18});
    addTools(grid);
    addSeparator();
    addChanges();
    addSeparator();
    addHistory();
    addZoom(grid);

    // So that their keys work also where the bar is too short to show them.
    grid.addActions(actions().first(actions().size() - 1));
}

void PixelToolBar::refresh()
{
    m_undo->setEnabled(m_document.canUndo());
    m_redo->setEnabled(m_document.canRedo());
}

/// The name is that of its icon too.
QAction *PixelToolBar::add(const QString &name, const QString &title, const QKeySequence &key)
{
    QAction *action = addAction(lineIcon(name), title);
    action->setObjectName(name + "Pixels");
    action->setShortcut(key);
    action->setToolTip(title + " (" + key.toString(QKeySequence::NativeText) + ')');
    return action;
}

void PixelToolBar::addTools(PixelGrid &grid)
{
    auto *group = new QActionGroup(this);
    const auto addTool = [&](PixelTool tool, const QString &name, const QString &title,
                             Qt::Key key) {
        QAction *action = group->addAction(add(name, title, key));
        action->setCheckable(true);
        action->setChecked(tool == PixelTool::Pencil);
        connect(action, &QAction::triggered, &grid, [&grid, tool] { grid.setTool(tool); });
    };
    addTool(PixelTool::Pencil, "pencil", tr("Pencil"), Qt::Key_P);
    addTool(PixelTool::Line, "line", tr("Straight line"), Qt::Key_L);
    addTool(PixelTool::Rectangle, "rectangle", tr("Rectangle"), Qt::Key_R);
    addTool(PixelTool::FilledRectangle, "filledArea", tr("Filled rectangle"), Qt::Key_B);
    addTool(PixelTool::Fill, "flood", tr("Flood fill"), Qt::Key_F);
}

void PixelToolBar::addChanges()
{
    const auto addChange = [this](const QString &name, const QString &title,
                                  const QKeySequence &key,
                                  const std::function<Raster(const Raster &)> &change) {
        connect(add(name, title, key), &QAction::triggered, this, [this, change] {
            m_document.setPixels(change(m_document.pixels()));
            emit changed();
        });
    };
    const auto flip = [](Qt::Orientation direction) {
        return [direction](const Raster &pixels) { return flippedPixels(pixels, direction); };
    };
    const auto shift = [](QPoint step) {
        return [step](const Raster &pixels) { return shiftedPixels(pixels, step); };
    };
    addChange("invert", tr("Invert"), Qt::Key_I, invertedPixels);
    addChange("flipAcross", tr("Flip left to right"), Qt::Key_H, flip(Qt::Horizontal));
    addChange("flipDown", tr("Flip top to bottom"), Qt::Key_V, flip(Qt::Vertical));
    addChange("shiftLeft", tr("Shift left"), QKeySequence("Ctrl+Left"), shift({-1, 0}));
    addChange("shiftRight", tr("Shift right"), QKeySequence("Ctrl+Right"), shift({1, 0}));
    addChange("shiftUp", tr("Shift up"), QKeySequence("Ctrl+Up"), shift({0, -1}));
    addChange("shiftDown", tr("Shift down"), QKeySequence("Ctrl+Down"), shift({0, 1}));
    addChange("wipe", tr("Clear all"), QKeySequence("Ctrl+Del"),
              [](const Raster &pixels) { return Raster(pixels.size()); });
}

void PixelToolBar::addHistory()
{
    m_undo = add("undo", tr("Undo"), QKeySequence::Undo);
    m_redo = add("redo", tr("Redo"), QKeySequence::Redo);
    m_redo->setShortcuts(QKeySequence::Redo);
    for (QAction *action : {m_undo, m_redo}) {
        connect(action, &QAction::triggered, this, [this, action] {
            action == m_undo ? m_document.undo() : m_document.redo();
            emit changed();
        });
    }
}

void PixelToolBar::addZoom(PixelGrid &grid)
{
    QComboBox *zoom = addChooser(*this, "pixelZoom", tr("Zoom"));
    zoom->addItem(tr("Fit"), 0);
    for (const int factor : {2, 4, 8, 16, 24})
        zoom->addItem(QString::number(factor) + "×", factor);
    connect(zoom, &QComboBox::currentIndexChanged, &grid,
            [zoom, &grid] { grid.setZoom(zoom->currentData().toInt()); });
}

} // namespace edip
