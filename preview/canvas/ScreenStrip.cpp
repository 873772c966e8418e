#include "preview/canvas/ScreenStrip.h"

#include "canvas/Names.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/properties/ShownNames.h"
#include "canvas/screens/Parts.h"
#include "canvas/screens/Screens.h"
#include "edit/Start.h"
#include "preview/PixelView.h"
#include "preview/canvas/CanvasView.h"
#include "widgets/Thumbnails.h"

#include <QAction>
#include <QDropEvent>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace edip {
namespace {

constexpr QSize ScreenThumbnailSize(112, 68);

/// A list that can be reordered, with each name under its picture.
class PictureAboveName : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override
    {
        return ScreenThumbnailSize + QSize(8, 12 + option.fontMetrics.lineSpacing());
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->decorationPosition = QStyleOptionViewItem::Top;
        option->decorationAlignment = Qt::AlignCenter;
        option->displayAlignment = Qt::AlignHCenter | Qt::AlignTop;
        option->rect.adjust(0, 3, 0, 0);
    }
};

} // namespace

ScreenStrip::ScreenStrip(Sheet &sheet, const QList<QAction *> &screenActions)
    : m_sheet(sheet)
{
    setObjectName("screenStrip");
    setAccessibleName(tr("Screens"));
    setItemDelegate(new PictureAboveName(this));
    setIconSize(ScreenThumbnailSize);
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(ScreenThumbnailSize.width() + 26);
    setDragDropMode(InternalMove);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addActions(screenActions);
    addOwnActions();
    m_pool.setMaxThreadCount(1);
    m_pool.setThreadPriority(QThread::LowestPriority);
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(250));

    connect(&m_pause, &QTimer::timeout, this, &ScreenStrip::drawThumbnails);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(&sheet, &Sheet::changed, this, &ScreenStrip::showSheet);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (!m_isBusy && row >= 0)
            emit screenChosen(ObjectKey(m_screens.at(row)));
    });
    connect(this, &QListWidget::itemChanged, this, [this](QListWidgetItem *item) {
        if (m_isBusy)
            return;
        const ObjectKey screen = m_screens.at(row(item));
        const QString words = item->text();
        {
            // The build has the say, and may refuse.
            const QScopedValueRollback busy(m_isBusy, true);
            item->setText(shownNameOf(m_shownScene->design(), screen));
        }
        m_sheet.propose(
            [=](const Scene &now, const Objects &) { return setName(now, screen, words); });
    });
}

ScreenStrip::~ScreenStrip()
{
    ++m_generation;
}

void ScreenStrip::addOwnActions()
{
    const auto add = [this](const char *name, const QString &text, const QKeySequence &key,
                            const std::function<void(const ObjectKey &)> &perform) {
        QAction *action = addAction(text, key, this, [this, perform] {
            if (currentRow() >= 0)
                perform(ObjectKey(m_screens.at(currentRow())));
        });
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetShortcut);
    };
    const auto proposing = [this](Result<Change> (*edit)(const Scene &, const ObjectKey &)) {
        return [this, edit](const ObjectKey &screen) { m_sheet.propose(forScene(edit, screen)); };
    };
    add("renameScreen", tr("&Rename"), {}, [this](const ObjectKey &) { editItem(currentItem()); });
    add("screenUp", tr("Move &Up"), QKeySequence("Ctrl+Up"),
        [this](const ObjectKey &) { moveCurrent(currentRow() - 1); });
    add("screenDown", tr("Move Do&wn"), QKeySequence("Ctrl+Down"),
        [this](const ObjectKey &) { moveCurrent(currentRow() + 2); });
    add("startScreen", tr("Show at &Start"), {}, proposing(setStartScreen));
    add("deleteScreen", tr("De&lete"), QKeySequence::Delete, proposing(removeScreen));
}

void ScreenStrip::showSheet()
{
    const SharedScene old = std::exchange(m_shownScene, m_sheet.scene());
    if (old == m_shownScene)
        return;
    const QScopedValueRollback busy(m_isBusy, true);
    if (!old || !m_shownScene || old->sharedDesign() != m_shownScene->sharedDesign()
        || old->page() != m_shownScene->page()) {
        std::map<ObjectKey, QIcon> pictures;
        for (int row = 0; row < count(); ++row)
            pictures[m_screens[row]] = item(row)->icon();
        m_screens = m_shownScene ? m_shownScene->design().screens() : std::vector<ObjectKey>();
        while (count() > std::ssize(m_screens))
            delete item(count() - 1);
        QImage blank(ScreenThumbnailSize, QImage::Format_RGB32);
        blank.fill(palette().color(QPalette::Midlight));
        for (int row = 0; row < std::ssize(m_screens); ++row) {
            QListWidgetItem *entry = row < count() ? item(row) : new QListWidgetItem(this);
            entry->setFlags(entry->flags() | Qt::ItemIsEditable);
            entry->setText(shownNameOf(m_shownScene->design(), m_screens[row]));
            entry->setIcon(pictures.contains(m_screens[row]) ? pictures[m_screens[row]]
                                                             : untintedIcon(blank));
        }
        m_isDrawn.assign(m_screens.size(), false);
        ++m_generation;
        m_pause.start();
    }
    const auto shown = std::ranges::find_if(m_screens, [this](const ObjectKey &key) {
        return key.kind == m_shownScene->macro().kind && key.number == m_shownScene->macro().number;
    });
    setCurrentRow(shown == m_screens.end() ? -1 : static_cast<int>(shown - m_screens.begin()));
}

void ScreenStrip::drawThumbnails()
{
    for (int row = 0; row < count() && isVisible(); ++row) {
        if (m_isDrawn[row] || !visualItemRect(item(row)).intersects(viewport()->rect()))
            continue;
        m_isDrawn[row] = true;
        m_pool.start([this, row, screen = m_screens[row], design = m_shownScene->sharedDesign(),
                      page = m_shownScene->page(), size = ScreenThumbnailSize * devicePixelRatioF(),
                      generation = m_generation.load()] {
            if (generation != m_generation)
                return;
            const Scene scene = sceneOf(
                design, macroOnPage(design->build().sourceMap, screen, page).value_or(screen),
                page);
            const QImage picture = panelImage(scene.picture(), design->model().pixelFormat)
                                       .scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
            QMetaObject::invokeMethod(this, [this, row, picture, generation] {
                const QScopedValueRollback busy(m_isBusy, true);
                if (generation != m_generation)
                    return;

                // A change of the item would wipe out a name that is being typed.
                m_isDrawn[row] = state() != EditingState;
                if (m_isDrawn[row])
                    item(row)->setIcon(untintedIcon(picture));
                else
                    m_pause.start();
            });
        });
    }
}

void ScreenStrip::moveCurrent(int beforeRow)
{
    if (beforeRow < 0 || beforeRow > count() || currentRow() < 0)
        return;
    const std::optional<ObjectKey> before =
        beforeRow < count() ? std::optional(m_screens[beforeRow]) : std::nullopt;
    m_sheet.propose(forScene(moveScreen, m_screens[currentRow()], before));
}

void ScreenStrip::dragEnterEvent(QDragEnterEvent *event)
{
    event->mimeData()->hasFormat(CanvasView::PartType) ? event->accept()
                                                       : QListWidget::dragEnterEvent(event);
}

void ScreenStrip::dragMoveEvent(QDragMoveEvent *event)
{
    if (event->mimeData()->hasFormat(CanvasView::PartType))
        event->setAccepted(itemAt(event->position().toPoint()) != nullptr);
    else
        QListWidget::dragMoveEvent(event);
}

/// The list itself changes only with the source.
void ScreenStrip::dropEvent(QDropEvent *event)
{
    const QPoint point = event->position().toPoint();
    const QListWidgetItem *target = itemAt(point);
    if (target && event->mimeData()->hasFormat(CanvasView::PartType)) {
        setCurrentRow(row(target));
        m_sheet.propose(forScene(placePart, CanvasView::partIn(*event->mimeData()), std::nullopt));
        return;
    }
    event->setDropAction(Qt::IgnoreAction);
    event->accept();
    stopAutoScroll();
    setState(NoState);
    viewport()->update();
    moveCurrent(target ? row(target) + (point.y() > visualItemRect(target).center().y() ? 1 : 0)
                       : count());
}

void ScreenStrip::resizeEvent(QResizeEvent *event)
{
    QListWidget::resizeEvent(event);
    m_pause.start();
}

} // namespace edip
