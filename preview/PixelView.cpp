#include "preview/PixelView.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace edip {
namespace {

constexpr int Bezel = 8;
constexpr QRgb BezelColour = 0xFF555C66;

/// Of a clear and a set pixel, by PanelLook.
constexpr std::array<std::array<QRgb, 2>, 3> PanelColours = {
    {{0xFF1F3FD0, 0xFFF0F5FF}, {0xFFE9EDE8, 0xFF15181A}, {0xFFFFB52E, 0xFF2A1800}}};

} // namespace

QImage panelImage(const Raster &pixels, PixelFormat format, PanelLook look)
{
    if (format != PixelFormat::Monochrome) {
        return QImage(reinterpret_cast<const uchar *>(pixels.pixels().data()), pixels.width(),
                      pixels.height(), pixels.width() * qsizetype(sizeof(Pixel)),
                      QImage::Format_RGB16)
            .convertToFormat(QImage::Format_RGB32);
    }
    QImage image(pixels.size(), QImage::Format_RGB32);
    std::ranges::transform(pixels.pixels(), reinterpret_cast<QRgb *>(image.bits()),
                           [&colours = PanelColours.at(std::size_t(look))](Pixel pixel) {
                               return colours[pixel != 0 ? 1 : 0];
                           });
    return image;
}

QPoint arrowStep(int key)
{
    return {int(key == Qt::Key_Right) - int(key == Qt::Key_Left),
            int(key == Qt::Key_Down) - int(key == Qt::Key_Up)};
}

PixelView::PixelView(QWidget *parent)
    : QWidget(parent)
{
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PixelView::showImage(const QImage &image)
{
    if (std::exchange(m_image, image).size() != image.size())
        updateGeometry();
    update();
}

void PixelView::showRows(int top, const QImage &rows)
{
    std::copy_n(rows.constBits(), rows.sizeInBytes(), m_image.scanLine(top));
    constexpr int Blur = 2; // Of a picture that is scaled down.
    const int first = widgetPoint({0, top - 1}).y() - Blur;
    update(0, first, width(), widgetPoint({0, top + rows.height()}).y() + Blur - first + 1);
}

void PixelView::setZoom(int zoom)
{
    m_zoom = zoom;
    updateGeometry();
    update();
}

QSize PixelView::sizeHint() const
{
    return QSize(480, 272).grownBy({Bezel, Bezel, Bezel, Bezel});
}

QSize PixelView::minimumSizeHint() const
{
    return (m_zoom > 0 ? m_image.size() * zoom() : QSize(240, 128))
        .grownBy({Bezel, Bezel, Bezel, Bezel});
}

/// A whole number of the monitor's pixels for each of the display's, where there is room.
double PixelView::zoom() const
{
    if (m_image.isNull() || m_zoom > 0)
        return std::max(m_zoom, 1) / devicePixelRatioF();
    const double fitting = devicePixelRatioF()
                           * std::min(double(width() - 2 * Bezel) / m_image.width(),
                                      double(height() - 2 * Bezel) / m_image.height());
    return (fitting >= 1 ? std::floor(fitting) : std::max(fitting, 0.1)) / devicePixelRatioF();
}

QRectF PixelView::screenRectangle() const
{
    const QSizeF size = QSizeF(m_image.size()) * zoom();
    return {QPointF(std::floor((width() - size.width()) / 2),
                    std::floor((height() - size.height()) / 2)),
            size};
}

QPoint PixelView::widgetPoint(QPoint pixel) const
{
    const QPointF point =
        screenRectangle().topLeft() + (QPointF(pixel) + QPointF(0.5, 0.5)) * zoom();
    return {static_cast<int>(point.x()), static_cast<int>(point.y())};
}

QPoint PixelView::pixelAt(QPointF point) const
{
    const QPointF pixel = (point - screenRectangle().topLeft()) / zoom();
    return {static_cast<int>(std::floor(pixel.x())), static_cast<int>(std::floor(pixel.y()))};
}

void PixelView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    const QRectF screen = screenRectangle();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(BezelColour));
    painter.drawRoundedRect(screen.adjusted(-Bezel, -Bezel, Bezel, Bezel), 6, 6);

    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, zoom() * devicePixelRatioF() < 1);
    painter.drawImage(screen, m_image);
    painter.translate(screen.topLeft());
    painter.scale(zoom(), zoom());
    paintOver(painter);
}

void PixelView::mouseMoveEvent(QMouseEvent *event)
{
    const QPoint pixel = pixelAt(event->position());
    emit hovered(m_image.rect().contains(pixel) ? std::optional(pixel) : std::nullopt);
}

void PixelView::leaveEvent(QEvent * /*event*/)
{
    emit hovered(std::nullopt);
}

} // namespace edip
