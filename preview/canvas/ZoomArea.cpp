#include "preview/canvas/ZoomArea.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace edip {
namespace {

constexpr int CanvasMargin = 12;

} // namespace

ZoomArea::ZoomArea(QWidget *parent)
    : QAbstractScrollArea(parent)
{
    horizontalScrollBar()->setSingleStep(CanvasMargin);
    verticalScrollBar()->setSingleStep(CanvasMargin);
}

const QList<int> &ZoomArea::zoomLevels()
{
    static const QList<int> levels = {1, 2, 3, 4, 6, 8, 12, 16};
    return levels;
}

double ZoomArea::zoom() const
{
    const double ratio = devicePixelRatioF();
    if (m_zoom)
        return std::round(*m_zoom * ratio) / ratio;
    const QSize room = maximumViewportSize() - 2 * QSize(CanvasMargin, CanvasMargin);
    const double fitting =
        ratio
        * std::min(double(room.width()) / m_size.width(), double(room.height()) / m_size.height());
    constexpr double Half = 1.5; // The one step between whole ones, where it gains most.
    if (fitting >= Half && fitting < 2)
        return Half / ratio;
    return (fitting >= 1 ? std::floor(fitting) : std::max(fitting, 0.1)) / ratio;
}

void ZoomArea::setZoom(std::optional<int> zoom, std::optional<QPointF> anchor)
{
    const QPointF fixed = anchor.value_or(viewport()->rect().center());
    const QPointF pixel = mapping().inverted().map(fixed);
    m_zoom = zoom;
    fitScrollBars();
    const QPoint drift = (mapping().map(pixel) - fixed).toPoint();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + drift.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + drift.y());
    emit zoomChanged(zoom);
}

void ZoomArea::stepZoom(int steps, std::optional<QPointF> anchor)
{
    const QList<int> &levels = zoomLevels();
    const qsizetype index =
        std::ranges::upper_bound(levels, qRound(zoom() - 0.3)) - levels.begin() - 1 + steps;
    setZoom(index < 0 ? std::nullopt : std::optional(levels.value(index, levels.back())), anchor);
}

void ZoomArea::setContentSize(QSize size)
{
    if (std::exchange(m_size, size) != size)
        fitScrollBars();
}

QTransform ZoomArea::mapping() const
{
    const QSize spare = viewport()->size() - m_size * zoom();
    const int left = std::max(spare.width() / 2, CanvasMargin) - horizontalScrollBar()->value();
    const int top = std::max(spare.height() / 2, CanvasMargin) - verticalScrollBar()->value();
    return QTransform::fromTranslate(left, top).scale(zoom(), zoom());
}

QPoint ZoomArea::widgetPoint(QPoint pixel) const
{
    const QPointF point = mapping().map(QPointF(pixel) + QPointF(0.5, 0.5));
    return {static_cast<int>(point.x()), static_cast<int>(point.y())};
}

QPoint ZoomArea::pixelAt(QPointF point) const
{
    const QPointF pixel = mapping().inverted().map(point);
    return {static_cast<int>(std::floor(pixel.x())), static_cast<int>(std::floor(pixel.y()))};
}

void ZoomArea::fitScrollBars()
{
    const QSize excess =
        m_zoom ? m_size * zoom() + 2 * QSize(CanvasMargin, CanvasMargin) - viewport()->size()
               : QSize(0, 0);
    horizontalScrollBar()->setRange(0, std::max(excess.width(), 0));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setRange(0, std::max(excess.height(), 0));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

bool ZoomArea::viewportEvent(QEvent *event)
{
    const auto *mouse = dynamic_cast<QMouseEvent *>(event);
    if (!mouse || !mouse->buttons().testFlag(Qt::MiddleButton))
        return QAbstractScrollArea::viewportEvent(event);
    const QPoint way = mouse->pos() - std::exchange(m_panStart, mouse->pos());
    if (event->type() == QEvent::MouseMove) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - way.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() - way.y());
    }
    return true;
}

void ZoomArea::resizeEvent(QResizeEvent * /*event*/)
{
    fitScrollBars();
}

void ZoomArea::wheelEvent(QWheelEvent *event)
{
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        QAbstractScrollArea::wheelEvent(event);
    else if (event->angleDelta().y() != 0)
        stepZoom(event->angleDelta().y() > 0 ? 1 : -1, event->position());
}

} // namespace edip
