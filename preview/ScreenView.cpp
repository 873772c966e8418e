#include "preview/ScreenView.h"

#include <QMouseEvent>
#include <QPainter>

namespace edip {

ScreenView::ScreenView(QWidget *parent)
    : PixelView(parent)
{
    setAccessibleName(tr("Emulated display"));
    setCursor(Qt::PointingHandCursor);
}

void ScreenView::showScreen(const Raster &pixels, PixelFormat format, int backlight)
{
    if (pixels == m_pixels && backlight == m_backlight)
        return;
    m_pixels = pixels;
    m_backlight = backlight;
    showImage(panelImage(pixels, format));
}

void ScreenView::paintOver(QPainter &painter)
{
    // Of a display whose backlight is off; enough to keep working with it.
    constexpr int DarkestVeil = 190;
    painter.fillRect(image().rect(), QColor(0, 0, 0, DarkestVeil * (100 - m_backlight) / 100));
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
    PixelView::mouseMoveEvent(event);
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

} // namespace edip
