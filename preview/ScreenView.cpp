#include "preview/ScreenView.h"

#include "formats/PictureFile.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace edip {
namespace {

constexpr int Bezel = 12;
constexpr QRgb BezelColour = 0xFF23272E;

// The blue eDIP240, whose set pixels are the bright ones.
constexpr QRgb LitColour = 0xFFF0F5FF;
constexpr QRgb UnlitColour = 0xFF1F3FD0;

/// Of a display whose backlight is off; enough to keep working with it.
constexpr int DarkestVeil = 190;

QImage imageOf(const Raster &pixels, PixelFormat format)
{
    if (format != PixelFormat::Monochrome)
        return screenToImage(pixels, format);
    QImage image(pixels.size(), QImage::Format_RGB32);
    std::ranges::transform(pixels.pixels(), reinterpret_cast<QRgb *>(image.bits()),
                           [](Pixel pixel) { return pixel != 0 ? LitColour : UnlitColour; });
    return image;
}

} // namespace

ScreenView::ScreenView(QWidget *parent)
    : QWidget(parent)
{
    setAccessibleName(tr("Emulated display"));
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ScreenView::showScreen(const Raster &pixels, PixelFormat format, int backlight)
{
    if (pixels == m_pixels && backlight == m_backlight)
        return;
    m_pixels = pixels;
    m_backlight = backlight;
    m_image = imageOf(pixels, format);
    update();
}

QSize ScreenView::sizeHint() const
{
    return QSize(480, 272).grownBy({Bezel, Bezel, Bezel, Bezel});
}

QSize ScreenView::minimumSizeHint() const
{
    return QSize(240, 128).grownBy({Bezel, Bezel, Bezel, Bezel});
}

/// A whole number of the monitor's pixels for each of the display's, where there is room.
double ScreenView::zoom() const
{
    if (m_pixels.isEmpty())
        return 1;
    const double fitting = devicePixelRatioF()
                           * std::min(double(width() - 2 * Bezel) / m_pixels.width(),
                                      double(height() - 2 * Bezel) / m_pixels.height());
    return (fitting >= 1 ? std::floor(fitting) : std::max(fitting, 0.1)) / devicePixelRatioF();
}

QRectF ScreenView::screenRectangle() const
{
    const QSizeF size = QSizeF(m_pixels.size()) * zoom();
    return {QPointF(std::floor((width() - size.width()) / 2),
                    std::floor((height() - size.height()) / 2)),
            size};
}

QPoint ScreenView::widgetPoint(QPoint pixel) const
{
    const QPointF point =
        screenRectangle().topLeft() + (QPointF(pixel) + QPointF(0.5, 0.5)) * zoom();
    return {static_cast<int>(point.x()), static_cast<int>(point.y())};
}

QPoint ScreenView::pixelAt(QPointF point) const
{
    const QPointF pixel = (point - screenRectangle().topLeft()) / zoom();
    return {static_cast<int>(std::floor(pixel.x())), static_cast<int>(std::floor(pixel.y()))};
}

void ScreenView::paintEvent(QPaintEvent * /*event*/)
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
    painter.fillRect(screen, QColor(0, 0, 0, DarkestVeil * (100 - m_backlight) / 100));
}

void ScreenView::mousePressEvent(QMouseEvent *event)
{
    const QPoint pixel = pixelAt(event->position());
    if (event->button() == Qt::LeftButton && m_pixels.bounds().contains(pixel)) {
        m_isTouching = true;
        emit touched({TouchPhase::Down, pixel});
    }
}

void ScreenView::mouseMoveEvent(QMouseEvent *event)
{
    const QPoint pixel = pixelAt(event->position());
    emit hovered(m_pixels.bounds().contains(pixel) ? std::optional(pixel) : std::nullopt);
    if (m_isTouching) {
        emit touched({TouchPhase::Move,
                      {std::clamp(pixel.x(), 0, m_pixels.width() - 1),
                       std::clamp(pixel.y(), 0, m_pixels.height() - 1)}});
    }
}

void ScreenView::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton && std::exchange(m_isTouching, false))
        emit touched({TouchPhase::Up});
}

void ScreenView::leaveEvent(QEvent * /*event*/)
{
    emit hovered(std::nullopt);
}

} // namespace edip
