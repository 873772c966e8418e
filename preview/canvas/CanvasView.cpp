#include "preview/canvas/CanvasView.h"

#include "canvas/Reshape.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/Parts.h"
#include "edit/AssetLines.h"
#include "formats/fonts/Sfnt.h"
#include "preview/PixelView.h"
#include "preview/canvas/LabelField.h"
#include "preview/canvas/Overlays.h"

#include <QAction>
#include <QDropEvent>
#include <QMimeData>

namespace edip {
namespace {

/// In the widget's pixels: how near counts as on something, and how far makes a drag.
constexpr int MouseReach = 4;

std::optional<NewObject> droppedObject(const QDropEvent &event)
{
    const QString name = event.mimeData()->data(CanvasView::NewObjectType);
    const auto entry = std::ranges::find(paletteEntries(), name, &PaletteEntry::name);
    return entry == paletteEntries().end() ? std::nullopt : std::optional(entry->object);
}

/// Other files are for the window.
QStringList droppedPictures(const QDropEvent &event)
{
    QStringList paths;
    for (const QUrl &url : event.mimeData()->urls()) {
        const QString path = url.toLocalFile();
        if (isAssetFile(path) && !isTypefaceName(path)
            && !path.endsWith(".fxt", Qt::CaseInsensitive))
            paths.append(path);
    }
    return paths;
}

Qt::CursorShape cursorFor(const std::optional<Handle> &handle)
{
    if (!handle || !handle->edges)
        return handle ? Qt::SizeAllCursor : Qt::ArrowCursor;
    const Qt::Edges edges = handle->edges;
    if (!edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge))
        return Qt::SizeHorCursor;
    if (!edges.testAnyFlags(Qt::LeftEdge | Qt::RightEdge))
        return Qt::SizeVerCursor;
    return edges.testFlag(Qt::TopEdge) == edges.testFlag(Qt::LeftEdge) ? Qt::SizeFDiagCursor
                                                                       : Qt::SizeBDiagCursor;
}

/// Any visible character. On Windows, AltGr comes as Ctrl and Alt.
bool startsLabel(const QKeyEvent &event)
{
    const char32_t first = event.text().toUcs4().value(0);
    const bool isCommand = event.modifiers().testFlag(Qt::ControlModifier)
                           && !event.modifiers().testFlag(Qt::AltModifier);
    return QChar::isPrint(first) && !QChar::isSpace(first) && !isCommand;
}

} // namespace

CanvasView::CanvasView(Sheet &sheet, QWidget *parent)
    : ZoomArea(parent)
    , m_sheet(sheet)
{
    setAccessibleName(tr("Design canvas"));
    setFocusPolicy(Qt::StrongFocus);
    setAcceptDrops(true);
    viewport()->setMouseTracking(true);
    viewport()->setBackgroundRole(QPalette::Mid);
    connect(&sheet, &Sheet::asideChanged, this, &CanvasView::showPicture);
    connect(&sheet, &Sheet::changed, this, &CanvasView::showSheet);
}

QByteArray CanvasView::partData(const ObjectKey &part)
{
    return QByteArray::number(int(part.kind)) + ' ' + QByteArray::number(part.number);
}

ObjectKey CanvasView::partIn(const QMimeData &data)
{
    const QByteArrayList numbers = data.data(PartType).split(' ');
    return {numbers.front().toInt() == int(ObjectKind::Placing) ? ObjectKind::Placing
                                                                : ObjectKind::Macro,
            numbers.back().toInt()};
}

void CanvasView::showPicture()
{
    const Objects hidden = m_sheet.objects(Sheet::Aside::Hidden);
    m_withoutHidden =
        hidden.empty() ? std::nullopt : std::optional(Reshape(*m_shownScene).picture(hidden));
    m_image = {};
}

void CanvasView::setNewObject(std::optional<NewObject> object)
{
    m_newObject = object;
    viewport()->setCursor(object ? Qt::CrossCursor : Qt::ArrowCursor);
}

void CanvasView::setGrid(int grid)
{
    m_grid = grid;
    viewport()->update();
}

void CanvasView::setShowsTouchAreas(bool isShown)
{
    m_showsTouchAreas = isShown;
    viewport()->update();
}

const Raster &CanvasView::pixels() const
{
    static const Raster none;
    return m_feedback.picture ? *m_feedback.picture
           : m_withoutHidden  ? *m_withoutHidden
           : m_shownScene     ? m_shownScene->picture()
                              : none;
}

void CanvasView::showSheet()
{
    if (std::exchange(m_shownScene, m_sheet.scene()) != m_sheet.scene()) {
        if (!m_shownScene) {
            m_tool.reset();
            m_press.reset();
        }
        showPicture();
        dropFeedback();
        setContentSize(pixels().size().expandedTo({1, 1}));
    }
    viewport()->update();
}

void CanvasView::dropFeedback()
{
    if (!m_tool)
        showFeedback({});
}

void CanvasView::showSketch(Raster sketch)
{
    if (m_feedback.picture
        || m_withoutHidden) // The one is up to date, and the other lacks objects.
        return;
    showFeedback({.picture = std::move(sketch)});
    viewport()->repaint();
}

void CanvasView::showFeedback(Feedback feedback)
{
    if (feedback.picture || m_feedback.picture)
        m_image = {};
    m_feedback = std::move(feedback);
    viewport()->update();
}

void CanvasView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(viewport());
    if (!m_shownScene) {
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The canvas needs a source without errors that has a screen."));
        return;
    }
    if (m_image.isNull())
        m_image = panelImage(pixels(), m_shownScene->model().pixelFormat);
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          std::abs(std::remainder(zoom() * devicePixelRatioF(), 1)) > 0.01);
    painter.drawImage(mapping().mapRect(QRectF(m_image.rect())), m_image);

    Overlays overlays(painter, mapping());
    overlays.drawGrid(m_image.size(), m_grid);
    overlays.drawOpenedPlacing(*m_shownScene);
    if (m_showsTouchAreas && !m_feedback.picture)
        overlays.drawTouchAreas(m_shownScene->touchAreas());
    if (!m_feedback.frames)
        overlays.drawSelection(m_sheet);
    overlays.drawFeedback(m_feedback, m_image.size());
}

std::optional<Handle> CanvasView::handleAt(QPoint point) const
{
    for (const Handle &handle : handlesOf(m_sheet)) {
        if (QLineF(mapping().map(handle.position), point).length() <= MouseReach + 1)
            return handle;
    }
    return std::nullopt;
}

const SceneObject *CanvasView::objectAt(QPoint point) const
{
    return objectUnder(*m_shownScene, pixelAt(point), qRound(MouseReach / zoom()),
                       m_sheet.outOfReach());
}

SnapOptions CanvasView::snapping(Qt::KeyboardModifiers modifiers) const
{
    if (modifiers.testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        return {};
    return {m_grid, qRound(MouseReach / zoom())};
}

void CanvasView::mousePressEvent(QMouseEvent *event)
{
    if (!m_shownScene || m_tool)
        return;
    const bool isLeft = event->button() == Qt::LeftButton;
    m_press = isLeft ? std::optional(event->pos()) : std::nullopt;
    m_startsBand = false;
    m_hasSelectedGroup = false;
    if (isLeft && (m_newObject || handleAt(event->pos())))
        return;

    // What is selected goes first, so that an object from the list can be dragged from under
    // others.
    const bool extends = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool isOnSelection =
        std::ranges::any_of(m_sheet.selection(), [&](const SceneObject *each) {
            return each->bounds.contains(pixelAt(event->pos()));
        });
    const SceneObject *object = objectAt(event->pos());
    m_startsBand = extends || (!object && !isOnSelection);
    const bool isInsideSelected =
        object && std::ranges::any_of(m_sheet.selection(), [object](const SceneObject *each) {
            return each->bounds.contains(object->bounds, true);
        });
    if (extends || (object && m_sheet.isSelected(*object)) || (isOnSelection && !isInsideSelected))
        return;

    // A part is selected as a whole, unless the selection is inside it already.
    Objects group = object ? groupOf(*m_shownScene, *object) : Objects();
    if (std::ranges::any_of(group,
                            [this](const SceneObject *each) { return m_sheet.isSelected(*each); }))
        group = {object};
    m_hasSelectedGroup = group.size() > 1;
    m_sheet.select(group);
}

void CanvasView::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_shownScene)
        return;
    const QPoint pixel = pixelAt(event->position());
    if (m_press && !m_tool && (event->pos() - *m_press).manhattanLength() >= MouseReach)
        m_tool =
            makeTool(m_sheet, {pixelAt(*m_press), m_newObject, m_startsBand, handleAt(*m_press)});
    if (m_tool)
        showFeedback(m_tool->moveTo(pixel, snapping(event->modifiers())));
    else if (!m_newObject)
        viewport()->setCursor(cursorFor(handleAt(event->pos())));

    const QRect frame = m_tool ? m_feedback.frames.value_or(QList<QRect>()).value(0) : QRect();
    emit positionChanged(frame.isValid() ? tr("x %1, y %2; %3 × %4")
                                               .arg(frame.x())
                                               .arg(frame.y())
                                               .arg(frame.width())
                                               .arg(frame.height())
                                         : tr("x %1, y %2").arg(pixel.x()).arg(pixel.y()));
}

void CanvasView::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton || !m_press)
        return;
    const QPoint press = *std::exchange(m_press, std::nullopt);
    if (const std::unique_ptr<Tool> tool = std::move(m_tool)) {
        if (!m_feedback.picture)
            dropFeedback();
        tool->finish();
        emit newObjectUsed();
    } else if (m_newObject) {
        placeAt(*m_newObject, pixelAt(press), snapping(event->modifiers()));
    } else if (!handleAt(press) && !m_hasSelectedGroup) {
        const SceneObject *object = objectAt(press);
        Objects objects = event->modifiers() & Qt::ShiftModifier ? m_sheet.selection() : Objects();
        if (object && std::erase(objects, object) == 0)
            objects.push_back(object);
        m_sheet.select(objects);
    }
}

void CanvasView::mouseDoubleClickEvent(QMouseEvent *event)
{
    const bool isPlain =
        m_shownScene && event->button() == Qt::LeftButton && !event->modifiers() && !m_newObject;
    const SceneObject *object = isPlain ? objectAt(event->pos()) : nullptr;
    if (object && object->type == ObjectType::Placing) {
        m_sheet.open(object);
        if (const SceneObject *inner = m_shownScene ? objectAt(event->pos()) : nullptr)
            m_sheet.select({inner});
    } else if (object) {
        m_sheet.select({object});
        editLabel();
    } else if (isPlain && m_shownScene->openedPlacing()) {
        m_sheet.open(nullptr);
    } else {
        mousePressEvent(event);
    }
}

void CanvasView::placeAt(NewObject object, QPoint pixel, SnapOptions snapping)
{
    const QRect area = dropArea(*m_shownScene, object, pixel, snapping);
    m_sheet.place(object, area.topLeft(), area.bottomRight());
    emit newObjectUsed();
}

void CanvasView::editLabel(const QString &typed)
{
    if (m_sheet.selection().size() == 1)
        openLabelField(m_sheet, *this, mapping().mapRect(m_sheet.selection().front()->bounds),
                       typed);
}

QAction *CanvasView::actionFor(const QKeyEvent &event) const
{
    for (QAction *action : actions()) {
        if (action->shortcuts().contains(QKeySequence(event.keyCombination())))
            return action;
    }
    return nullptr;
}

/// Its own actions come before those of the window that have the same keys.
bool CanvasView::event(QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride || !actionFor(*static_cast<QKeyEvent *>(event)))
        return ZoomArea::event(event);
    event->accept();
    return true;
}

void CanvasView::keyPressEvent(QKeyEvent *event)
{
    const QPoint step = arrowStep(event->key()) * (event->modifiers() & Qt::ShiftModifier ? 10 : 1);
    if (event->key() == Qt::Key_Escape) {
        if (!m_press && !m_newObject && m_shownScene && m_sheet.selection().empty())
            m_sheet.open(nullptr);
        else if (!m_press && !m_newObject)
            m_sheet.select({});
        m_press.reset();
        m_tool.reset();
        dropFeedback();
        emit newObjectUsed();
    } else if (m_press || !m_shownScene) {
        event->ignore();
    } else if (m_newObject && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Space)) {
        placeAt(*m_newObject, pixels().bounds().center(), {m_grid});
    } else if (QAction *action = actionFor(*event)) {
        action->trigger();
    } else if (!step.isNull() && !m_sheet.selection().empty()) {
        m_sheet.propose(forObjects(moveBy, step));
    } else if (startsLabel(*event)) {
        editLabel(event->text());
    } else {
        ZoomArea::keyPressEvent(event);
    }
}

void CanvasView::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(m_shownScene
                       && (droppedObject(*event) || event->mimeData()->hasFormat(PartType)
                           || !droppedPictures(*event).isEmpty()));
}

void CanvasView::dragMoveEvent(QDragMoveEvent *event)
{
    if (const std::optional<NewObject> object = droppedObject(*event); object && m_shownScene) {
        showFeedback({.frames = QList{dropArea(*m_shownScene, *object, pixelAt(event->position()),
                                               snapping(event->modifiers()))}});
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void CanvasView::dragLeaveEvent(QDragLeaveEvent * /*event*/)
{
    dropFeedback();
}

void CanvasView::dropEvent(QDropEvent *event)
{
    dropFeedback();
    if (!m_shownScene)
        return;
    setFocus();
    const QPoint pixel = pixelAt(event->position());
    if (const std::optional<NewObject> object = droppedObject(*event))
        placeAt(*object, pixel, snapping(event->modifiers()));
    if (event->mimeData()->hasFormat(PartType))
        m_sheet.propose(forScene(placePart, partIn(*event->mimeData()), pixel));
    for (const QString &path : droppedPictures(*event))
        m_sheet.propose(forScene(placeFile, path, pixel));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace edip
