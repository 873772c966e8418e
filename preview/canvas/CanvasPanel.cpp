#include "preview/canvas/CanvasPanel.h"

#include "design/Languages.h"
#include "preview/canvas/CanvasView.h"
#include "preview/canvas/ObjectPalette.h"
#include "preview/canvas/ObjectTree.h"
#include "preview/canvas/PartList.h"
#include "preview/canvas/ScreenChooser.h"
#include "preview/canvas/ScreenStrip.h"
#include "preview/canvas/dialogs/PictureChoice.h"
#include "preview/canvas/properties/PropertyPanel.h"
#include "widgets/Icons.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>

namespace edip {
namespace {

constexpr auto GridKey = "canvas/grid";

/// The width that the properties start with, in characters.
constexpr int PropertiesWidth = 46;

/// Says which part is being edited. Hidden while none is.
QWidget *makePartBanner(Sheet &sheet)
{
    QLabel *text = makePlainLabel("partBanner");
    auto *done = named(new QPushButton(CanvasPanel::tr("Done")), "closePart");
    auto *banner = new QFrame;
    banner->setStyleSheet(".QFrame { background: #7A35D6 } QLabel { color: white }");
    rowOf({{text, 1}, done}, banner)->setContentsMargins(8, 2, 4, 2);
    banner->hide();
    QObject::connect(done, &QPushButton::clicked, &sheet, [&sheet] { sheet.open(nullptr); });
    QObject::connect(&sheet, &Sheet::changed, banner, [&sheet, banner, text] {
        const SharedScene &scene = sheet.scene();
        banner->setVisible(scene && scene->openedPlacing());
        if (scene && scene->openedPlacing())
            text->setText(CanvasPanel::tr("Editing the part %1. A change shows in its %n placings.",
                                          nullptr,
                                          int(scene->design().placingsLike(scene->target()).size()))
                              .arg(scene->design().nameOf(scene->target())));
    });
    return banner;
}

} // namespace

CanvasPanel::CanvasPanel(Sheet &sheet, QSettings &settings, const QList<QAction *> &screenActions,
                         const QList<QAction *> &projectActions)
    : m_sheet(sheet)
    , m_view(new CanvasView(sheet))
    , m_arrangeActions(addArrangeActions(sheet, *m_view))
    , m_properties(new PropertyPanel(sheet))
    , m_palette(new ObjectPalette)
    , m_strip(new ScreenStrip(sheet, screenActions))
    , m_message(makePlainLabel("canvasMessage"))
{
    auto *bar = new QToolBar;
    bar->setIconSize({16, 16});
    auto *screens = new ScreenChooser(sheet);
    bar->addWidget(screens);
    m_pages = addChooser(*bar, "canvasPage", tr("The page that is selected"));
    bar->addActions(screenActions);
    bar->addSeparator();
    addMenuButton(*bar, "arrange", tr("Arrange"), m_arrangeActions.menu);
    bar->addAction(m_arrangeActions.makePart);
    addOverlayToggle(*bar);
    addViewTools(*bar, settings);
    bar->addSeparator();
    for (QAction *action : projectActions) {
        bar->addAction(action);
        qobject_cast<QToolButton *>(bar->widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }

    auto *add = new QPushButton(screenActions.front()->icon(), screenActions.front()->iconText());
    add->setObjectName("addScreen");
    add->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(add, &QPushButton::clicked, screenActions.front(), &QAction::trigger);

    auto *list = new ObjectTree(sheet);
    auto *side = new QSplitter(Qt::Vertical);
    side->addWidget(list);
    side->addWidget(m_properties);
    side->setStretchFactor(1, 1);
    side->setSizes({140, 500});
    list->setContextMenuPolicy(Qt::ActionsContextMenu);
    list->addActions({m_arrangeActions.duplicate, m_arrangeActions.remove});
    auto *splitter = new QSplitter;
    auto *middle = new QWidget;
    QBoxLayout *column = columnOf({makePartBanner(sheet), {m_view, 1}}, middle);
    column->setContentsMargins({});
    column->setSpacing(0);
    splitter->addWidget(middle);
    splitter->addWidget(side);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({400, PropertiesWidth * fontMetrics().averageCharWidth()});
    auto *position = named(new QLabel, "canvasPosition");
    position->setContentsMargins(0, 0, 6, 0);

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    m_leftSide = rowOf({{columnOf({add, {m_strip, 1}, new PartList(sheet)}), 1}, {m_palette, 1}});
    grid->addWidget(bar, 0, 0, 1, 2);
    grid->addLayout(m_leftSide, 1, 0);
    grid->addWidget(splitter, 1, 1);
    grid->addLayout(rowOf({{m_message, 1}, position}), 2, 0, 1, 2);
    setFocusProxy(m_view);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(1, 1);

    connect(m_strip, &ScreenStrip::screenChosen, this, &CanvasPanel::macroChosen);
    connect(&sheet, &Sheet::choiceNeeded, this,
            [this](NewObject object, const QRect &area, Sizing sizing) {
                // Later, so that the drag that has asked for it is over.
                QTimer::singleShot(0, this, [this, object, area, sizing] {
                    chooseAndPlace(m_sheet, this, object, area, sizing);
                });
            });
    connect(m_palette, &ObjectPalette::chosen, m_view, [this](std::optional<NewObject> object) {
        if (object == NewObject::NavigationBar) {
            QTimer::singleShot(0, m_palette, &ObjectPalette::choosePointer);
            m_sheet.place(*object, {}, {}); // It finds its own place.
            return;
        }
        m_view->setNewObject(object);
        if (object && !qobject_cast<QToolButton *>(focusWidget()))
            m_view->setFocus();
    });
    connect(m_view, &CanvasView::newObjectUsed, m_palette, &ObjectPalette::choosePointer);
    connect(m_view, &CanvasView::positionChanged, position, &QLabel::setText);
    connect(screens, &ScreenChooser::macroChosen, this, &CanvasPanel::macroChosen);
    connect(m_pages, &QComboBox::activated, this,
            [this] { emit pageChosen(m_pages->currentData().toInt()); });
    connect(&sheet, &Sheet::changed, this, [this, position] {
        position->clear();
        showScene();
    });
}

/// Below the screens, where a column of its own would shrink the display below its own size.
void CanvasPanel::placePalette()
{
    constexpr int Margins = 36;
    const int needed = m_strip->minimumWidth() + m_palette->minimumWidth()
                       + m_view->pixels().width()
                       + PropertiesWidth * fontMetrics().averageCharWidth() + Margins;
    const bool isBelow = width() < needed;
    m_leftSide->setDirection(isBelow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_strip->setMaximumWidth(isBelow ? std::max(m_strip->minimumWidth(), m_palette->minimumWidth())
                                     : m_strip->minimumWidth());
}

void CanvasPanel::addOverlayToggle(QToolBar &bar)
{
    QAction *overlay = bar.addAction(lineIcon("touchOverlay"), tr("Show Touch Areas"));
    overlay->setObjectName("touchOverlay");
    overlay->setCheckable(true);
    connect(overlay, &QAction::toggled, m_view, &CanvasView::setShowsTouchAreas);
    m_arrangeActions.menu->addSeparator();
    m_arrangeActions.menu->addAction(overlay);
}

void CanvasPanel::addViewTools(QToolBar &bar, QSettings &settings)
{
    QComboBox *grid =
        addChooser(bar, "canvasGrid", tr("The grid that objects snap to; Ctrl drags freely"));
    for (const int pitch : {1, 2, 4, 5, 8, 10, 16, 20})
        grid->addItem(pitch == 1 ? tr("No grid") : tr("Grid of %1").arg(pitch), pitch);
    connect(grid, &QComboBox::currentIndexChanged, this,
            [this, grid] { m_view->setGrid(grid->currentData().toInt()); });
    connect(grid, &QComboBox::activated, this,
            [grid, &settings] { settings.setValue(GridKey, grid->currentData()); });
    grid->setCurrentIndex(std::max(grid->findData(settings.value(GridKey).toInt()), 0));

    QComboBox *zoom = addChooser(bar, "canvasZoom", tr("Zoom"));
    zoom->addItem(tr("Fit"), 0);
    for (const int level : ZoomArea::zoomLevels())
        zoom->addItem(QString("%1×").arg(level), level);
    connect(zoom, &QComboBox::activated, this, [this, zoom](int index) {
        m_view->setZoom(index == 0 ? std::nullopt : std::optional(zoom->currentData().toInt()));
    });
    connect(m_view, &ZoomArea::zoomChanged, zoom, [zoom](std::optional<int> level) {
        zoom->setCurrentIndex(zoom->findData(level.value_or(0)));
    });
}

void CanvasPanel::showScene()
{
    const SharedScene &scene = m_sheet.scene();
    if (std::exchange(m_shownScene, scene) == scene)
        return;
    m_pages->setEnabled(false);
    if (!scene)
        return;

    placePalette();

    showPages(*m_pages, scene->design().pages());
    for (const Language &language : scene->design().languages()) {
        if (!language.constant.isEmpty())
            m_pages->setItemText(m_pages->findData(language.page), language.title);
    }
    m_pages->setCurrentIndex(m_pages->findData(scene->page()));
}

void CanvasPanel::showMessage(const QString &message)
{
    m_message->setText(message);
    m_message->setStyleSheet(message.isEmpty() ? "" : "background: #FFE9A8; color: #4D3800");
}

void CanvasPanel::showSource(const Model &model, bool hasErrors)
{
    m_palette->setModel(model);
    m_palette->setEnabled(!hasErrors);
    if (hasErrors)
        m_palette->choosePointer();
}

void CanvasPanel::showSketch(Raster sketch)
{
    m_view->showSketch(std::move(sketch));
}

void CanvasPanel::forgetGesture()
{
    m_view->dropFeedback();
    m_properties->refresh();
}

} // namespace edip
