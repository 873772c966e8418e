#include "preview/simulator/ScreenView.h"

#include <QMouseEvent>
#include <QPainter>

#include <cstring>

namespace edip {
namespace {

/// From the first that differs to the last.
QRect changedRows(const Raster &before, const Raster &after)
{
    const auto isSame = [&](int y) {
        return std::memcmp(before.row(y).data(), after.row(y).data(), after.row(y).size_bytes())
               == 0;
    };
    QRect rows = after.bounds();
    while (!rows.isEmpty() && isSame(rows.top()))
        rows.setTop(rows.top() + 1);
    while (!rows.isEmpty() && isSame(rows.bottom()))
        rows.setBottom(rows.bottom() - 1);
    return rows;
}

} // namespace

ScreenView::ScreenView()
{
    setAccessibleName(tr("Emulated display"));
    setFocusPolicy(Qt::TabFocus);
    setPicking(false);
}

void ScreenView::showScreen(const Raster &pixels, PixelFormat format, int backlight)
{
    if (pixels.size() == m_pixels.size() && backlight == m_backlight && format == m_format) {
        const QRect rows = changedRows(m_pixels, pixels);
        if (!rows.isEmpty()) {
            m_pixels.paste(rows.topLeft(), pixels, rows);
            showRows(rows.top(), panelImage(pixels.copy(rows), format, m_look));
        }
        return;
    }
    m_pixels = pixels;
    m_backlight = backlight;
    m_format = format;
    setLook(m_look);
}

void ScreenView::setLook(PanelLook look)
{
    m_look = look;
    showImage(panelImage(m_pixels, m_format, look));
}

void ScreenView::setPicking(bool isPicking)
{
    m_isPicking = isPicking;
    setCursor(isPicking ? Qt::CrossCursor : Qt::PointingHandCursor);
}

void ScreenView::keyPressEvent(QKeyEvent *event)
{
    const QPoint step = arrowStep(event->key()) * (event->modifiers() & Qt::ShiftModifier ? 1 : 10);
    m_finger = {std::clamp(m_finger.x() + step.x(), 0, m_pixels.width() - 1),
                std::clamp(m_finger.y() + step.y(), 0, m_pixels.height() - 1)};
    if (event->key() == Qt::Key_Space && m_isPicking) {
        emit picked(m_finger);
    } else if (event->key() == Qt::Key_Space) {
        emit touched({TouchPhase::Down, m_finger});
        emit touched({TouchPhase::Up});
    } else if (step.isNull()) {
        event->ignore();
    }
    emit hovered(m_finger);
    update();
}

void ScreenView::paintOver(QPainter &painter)
{
    // Of a display whose backlight is off; enough to keep working with it.
    constexpr int DarkestVeil = 190;
    if (m_backlight < 100)
        painter.fillRect(image().rect(), QColor(0, 0, 0, DarkestVeil * (100 - m_backlight) / 100));
    if (hasFocus()) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::black);
        painter.setBrush(QColor(255, 255, 255, 160));
        painter.drawEllipse(QPointF(m_finger) + QPointF(0.5, 0.5), 5, 5);
    }
}

void ScreenView::mousePressEvent(QMouseEvent *event)
{
    const QPoint pixel = pixelAt(event->position());
    if (event->button() != Qt::LeftButton || !m_pixels.bounds().contains(pixel))
        return;
    if (m_isPicking || event->modifiers().testFlag(Qt::ControlModifier)) {
        emit picked(pixel);
    } else {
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
