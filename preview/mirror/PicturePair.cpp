#include "preview/mirror/PicturePair.h"

#include "preview/PixelView.h"

#include <QCoreApplication>
#include <QLabel>
#include <QMouseEvent>
#include <QScrollArea>
#include <QScrollBar>

namespace edip {
namespace {

constexpr int PairGap = 8;
constexpr QMargins PairFrame(8, 8, 8, 8);
constexpr Qt::MouseButtons PanningButtons = Qt::MiddleButton | Qt::RightButton;

std::array<QScrollBar *, 2> barsOf(const QScrollArea &area)
{
    return {area.horizontalScrollBar(), area.verticalScrollBar()};
}

} // namespace

PicturePair::PicturePair(PixelView &first, PixelView &second)
    : m_sides{{{&first}, {&second}}}
{
    for (Side &side : m_sides) {
        side.caption = new QLabel(this);
        side.caption->setTextFormat(Qt::PlainText);
        side.caption->setAlignment(Qt::AlignHCenter);
        side.area = new QScrollArea(this);
        side.area->setFrameShape(QFrame::NoFrame);
        side.area->setWidgetResizable(true);
        side.area->setWidget(side.view);
        side.view->setContextMenuPolicy(Qt::PreventContextMenu);
        side.view->installEventFilter(this);
    }
    for (const std::size_t axis : {0, 1}) {
        QScrollBar *one = barsOf(*m_sides[0].area).at(axis);
        QScrollBar *other = barsOf(*m_sides[1].area).at(axis);
        connect(one, &QScrollBar::valueChanged, other, &QScrollBar::setValue);
        connect(other, &QScrollBar::valueChanged, one, &QScrollBar::setValue);
    }
}

void PicturePair::setCaptions(const QString &first, const QString &second)
{
    m_sides[0].caption->setText(first);
    m_sides[1].caption->setText(second);
}

void PicturePair::setZoom(int zoom)
{
    const Side &first = m_sides[0];
    const QPoint middle = first.area->viewport()->rect().center();
    const QPoint pixel = first.view->pixelAt(first.view->mapFromParent(middle));
    m_isFitting = zoom == 0;
    arrange();
    for (const Side &side : m_sides) {
        side.view->setZoom(zoom);
        QEvent request(QEvent::LayoutRequest);
        QCoreApplication::sendEvent(side.area, &request);
    }
    const QPoint corner = first.view->widgetPoint(pixel) - first.area->viewport()->rect().center();
    first.area->horizontalScrollBar()->setValue(corner.x());
    first.area->verticalScrollBar()->setValue(corner.y());
}

void PicturePair::arrange()
{
    const int captionHeight = m_sides[0].caption->sizeHint().height();
    const QSize picture = m_sides[0].view->image().size().expandedTo({1, 1});
    const QSize beside((width() - PairGap) / 2, height() - captionHeight);
    const QSize above(width(), (height() - PairGap) / 2 - captionHeight);
    const bool isBeside = picture.scaled(beside, Qt::KeepAspectRatio).width()
                          >= picture.scaled(above, Qt::KeepAspectRatio).width();
    QSize size = isBeside ? beside : above;
    if (m_isFitting) // The captions stay close to the pictures.
        size = picture.scaled(size.shrunkBy(PairFrame), Qt::KeepAspectRatio)
                   .grownBy(PairFrame)
                   .boundedTo(size);
    const QPoint step = isBeside ? QPoint(size.width() + PairGap, 0)
                                 : QPoint(0, size.height() + captionHeight + PairGap);
    QPoint corner =
        (QPoint(width() - size.width(), height() - size.height() - captionHeight) - step) / 2;
    for (const Side &side : m_sides) {
        side.caption->setGeometry({corner, QSize(size.width(), captionHeight)});
        side.area->setGeometry({corner + QPoint(0, captionHeight), size});
        corner += step;
    }
}

QSize PicturePair::sizeHint() const
{
    return m_sides[0].view->sizeHint();
}

QSize PicturePair::minimumSizeHint() const
{
    return {260, 160};
}

void PicturePair::resizeEvent(QResizeEvent * /*event*/)
{
    arrange();
}

bool PicturePair::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Wheel) {
        const auto *wheel = static_cast<QWheelEvent *>(event);
        const bool zooms =
            wheel->modifiers().testFlag(Qt::ControlModifier) && wheel->angleDelta().y() != 0;
        if (zooms)
            emit zoomStepWanted(wheel->angleDelta().y() > 0 ? 1 : -1);
        return zooms;
    }
    if (event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseMove)
        return false;
    const auto *mouse = static_cast<QMouseEvent *>(event);
    if (!mouse->buttons().testAnyFlags(PanningButtons))
        return false;
    const QPoint position = mouse->globalPosition().toPoint();
    const QPoint step = std::exchange(m_dragPosition, position) - position;
    if (event->type() == QEvent::MouseMove) {
        const auto [horizontal, vertical] = barsOf(*m_sides[0].area);
        horizontal->setValue(horizontal->value() + step.x());
        vertical->setValue(vertical->value() + step.y());
    }
    return true;
}

} // namespace edip
