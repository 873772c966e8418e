#include "preview/map/MapView.h"

#include "preview/PixelView.h"

#include <QGraphicsItem>
#include <QScrollBar>
#include <QWheelEvent>

#include <set>

namespace edip {
namespace {

struct MapColours {
    QColor paper;
    QColor card;
    QColor ink;
    QColor faintInk;
};

MapColours mapColoursFor(const QPalette &palette)
{
    const QColor base = palette.color(QPalette::Base);
    if (base.lightness() >= 128)
        return {0xF6F7F9, 0xFFFFFF, 0x33404F, 0xA9B4C2};
    return {base, 0x363C45, 0xDCE2EA, 0x687382};
}

QSize thumbnailSizeOf(const MappedScreen &screen)
{
    // The picture is twice as fine, for zooming in.
    constexpr int Side = ScreenThumbnail::LongestSide / 2;
    return screen.picture.size().scaled(Side, Side, Qt::KeepAspectRatio);
}

/// Unpacks its picture for painting. Qt's cache, whose size is limited, keeps those in sight.
class ThumbnailItem : public QGraphicsItem
{
public:
    ThumbnailItem(const MappedScreen &screen, PixelFormat format, QGraphicsItem *parent)
        : QGraphicsItem(parent)
        , m_picture(screen.picture)
        , m_format(format)
        , m_size(thumbnailSizeOf(screen))
    {
        setCacheMode(DeviceCoordinateCache);
    }

    QRectF boundingRect() const override { return {{}, m_size}; }

    /// Painting alone would skip pixels where it shrinks the picture to less than half.
    void paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/,
               QWidget * /*widget*/) override
    {
        const QSize shown = painter->deviceTransform().mapRect(boundingRect()).size().toSize();
        painter->drawImage(boundingRect(),
                           panelImage(m_picture.pixels(), m_format)
                               .scaled(shown, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }

private:
    ScreenThumbnail m_picture;
    PixelFormat m_format;
    QSize m_size;
};

QPainterPath curveBetween(const QRectF &from, const QRectF &to)
{
    // Ways back and ways across keep beside the ways down.
    const bool goesDown = to.top() > from.top();
    const bool goesUp = to.top() < from.top();
    const double aside = goesDown ? 0 : goesUp ? 30 : to.left() > from.left() ? -60 : 60;
    const QPointF start(from.center().x() + (goesUp ? aside : -aside),
                        goesUp ? from.top() : from.bottom());
    const QPointF end(to.center().x() + aside, goesDown ? to.top() : to.bottom());
    constexpr double Bend = 40;
    QPainterPath path(start);
    path.cubicTo(start + QPointF(0, goesUp ? -Bend : Bend),
                 end + QPointF(0, goesDown ? -Bend : Bend), end);
    return path;
}

} // namespace

MapView::MapView()
{
    setAccessibleName(tr("Screen map"));
    setScene(new QGraphicsScene(this));
    setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    setTransformationAnchor(AnchorUnderMouse);
    drawMap();
}

void MapView::showMap(const ScreenMap &map)
{
    m_map = map;
    drawMap();
    const double fitting = std::clamp((viewport()->width() - 20) / sceneRect().width(), 0.5, 1.0);
    setTransform(QTransform::fromScale(fitting, fitting));
    verticalScrollBar()->setValue(verticalScrollBar()->minimum());
}

void MapView::drawMap()
{
    constexpr int MostInARow = 5;
    constexpr QSizeF Gap(28, 96);
    scene()->clear();
    scene()->setBackgroundBrush(mapColoursFor(palette()).paper);
    m_screens = QList<QGraphicsItem *>(std::ssize(m_map.screens));
    std::map<std::pair<bool, int>, QList<int>> levels;
    for (int index = 0; const MappedScreen &screen : m_map.screens)
        levels[{screen.isHostOnly, screen.distance}].append(index++);

    QSizeF size(0, 0);
    for (const MappedScreen &screen : m_map.screens)
        size = size.expandedTo(thumbnailSizeOf(screen));
    const QSizeF pitch = size + Gap;
    double top = 0;
    for (const auto &[level, indexes] : levels) {
        for (qsizetype first = 0; first < indexes.size(); first += MostInARow) {
            const QList<int> row = indexes.mid(first, MostInARow);
            for (int column = 0; column < row.size(); ++column)
                addScreen(row[column], {(column - row.size() / 2.0) * pitch.width(), top}, size);
            top += pitch.height();
        }
    }
    addArrows();
    scene()->setSceneRect(scene()->itemsBoundingRect().adjusted(-12, -12, 12, 12));
}

void MapView::addScreen(int index, QPointF topLeft, QSizeF size)
{
    const MappedScreen &screen = m_map.screens[index];
    const MapColours colours = mapColoursFor(palette());
    QGraphicsRectItem *card = scene()->addRect(
        {{}, size + QSizeF(0, fontMetrics().height() + 4)},
        QPen(colours.ink, 1, screen.isHostOnly ? Qt::DashLine : Qt::SolidLine), colours.card);
    card->setPos(topLeft);
    card->setFlags(QGraphicsItem::ItemIsSelectable);
    card->setCursor(Qt::PointingHandCursor);

    auto *thumbnail = new ThumbnailItem(screen, m_map.model->pixelFormat, card);
    const QSizeF spare = (size - thumbnailSizeOf(screen)) / 2;
    thumbnail->setPos(spare.width(), spare.height());
    const QString title = screen.isHostOnly && screen.distance == 0
                              ? tr("From the host: %1").arg(m_map.titles[index])
                              : m_map.titles[index];
    auto *caption = new QGraphicsSimpleTextItem(
        fontMetrics().elidedText(title, Qt::ElideRight, int(size.width()) - 8), card);
    caption->setBrush(colours.ink);
    caption->setPos(4, size.height() + 2);

    QStringList ways = {title.toHtmlEscaped()};
    for (const MapArrow &arrow : m_map.arrows) {
        if (arrow.from == index)
            ways.append((arrow.label + " → " + m_map.titles[arrow.to]).toHtmlEscaped());
    }
    card->setToolTip("<nobr>" + ways.join("<br>"));
    m_screens[index] = card;
}

/// The way by which a screen was found is dark and labelled; the others are faint.
void MapView::addArrows()
{
    const MapColours colours = mapColoursFor(palette());
    std::set<std::pair<int, int>> drawn;
    std::set<int> found = {0};
    for (const MapArrow &arrow : m_map.arrows) {
        if (!drawn.insert({arrow.from, arrow.to}).second)
            continue;
        const QRectF from = m_screens[arrow.from]->sceneBoundingRect();
        const QRectF to = m_screens[arrow.to]->sceneBoundingRect();
        const bool isFirst = to.top() > from.top() && found.insert(arrow.to).second;
        const QColor colour = isFirst ? colours.ink : colours.faintInk;
        const QPainterPath path = curveBetween(from, to);
        scene()->addPath(path, QPen(colour, isFirst ? 1.6 : 1))->setZValue(isFirst ? -1 : -2);
        QGraphicsItem *head =
            scene()->addPolygon(QPolygonF({{0, 0}, {-9, -4}, {-9, 4}}), Qt::NoPen, colour);
        head->setPos(path.pointAtPercent(1));
        head->setRotation(-path.angleAtPercent(0.98));
        if (isFirst) {
            auto *label =
                scene()->addSimpleText(fontMetrics().elidedText(arrow.label, Qt::ElideRight, 130));
            label->setBrush(colours.ink);
            const double aside = to.left() > from.left() ? 8 : -8 - label->boundingRect().width();
            label->setPos(to.center().x() + aside, to.top() - fontMetrics().height() - 2);
        }
    }
}

QImage MapView::picture() const
{
    constexpr int Fineness = 2;
    MapView onPaper;
    onPaper.setPalette(QPalette(Qt::white, Qt::white));
    onPaper.showMap(m_map);
    const QRectF whole = onPaper.sceneRect();
    QImage image(Fineness * whole.size().toSize(), QImage::Format_RGB32);
    QPainter painter(&image);
    painter.setRenderHints(renderHints());
    onPaper.scene()->render(&painter, image.rect(), whole, Qt::IgnoreAspectRatio);
    return image;
}

void MapView::changeEvent(QEvent *event)
{
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && scene())
        drawMap();
}

void MapView::mouseReleaseEvent(QMouseEvent *event)
{
    QGraphicsView::mouseReleaseEvent(event);
    const QGraphicsItem *item = itemAt(event->pos());
    if (const qsizetype index = item ? m_screens.indexOf(item->topLevelItem()) : -1;
        index >= 0 && event->button() == Qt::LeftButton)
        emit screenChosen(static_cast<int>(index));
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    const qsizetype selected = m_screens.indexOf(scene()->selectedItems().value(0));
    const QPoint step = arrowStep(event->key());
    if (event->key() == Qt::Key_Return && selected >= 0) {
        emit screenChosen(static_cast<int>(selected));
    } else if (QGraphicsItem *next = m_screens.value(selected + step.x() + step.y());
               next && !step.isNull()) {
        scene()->clearSelection();
        next->setSelected(true);
        ensureVisible(next);
    } else {
        QGraphicsView::keyPressEvent(event);
    }
}

void MapView::wheelEvent(QWheelEvent *event)
{
    if (!event->modifiers().testFlag(Qt::ControlModifier)) {
        QGraphicsView::wheelEvent(event);
        return;
    }
    const double zoom =
        std::clamp(transform().m11() * (event->angleDelta().y() > 0 ? 1.25 : 0.8), 0.1, 3.0);
    setTransform(QTransform::fromScale(zoom, zoom));
}

} // namespace edip
