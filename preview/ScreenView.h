#pragma once

#include "device/Model.h"
#include "emulator/TouchEvent.h"
#include "formats/Raster.h"

#include <QImage>
#include <QWidget>

namespace edip {

/// Shows a display's pixels as large as they fit, and makes the mouse a finger.
class ScreenView : public QWidget
{
    Q_OBJECT

public:
    explicit ScreenView(QWidget *parent = nullptr);

    /// `backlight` is in percent. Repaints only if something has changed.
    void showScreen(const Raster &pixels, PixelFormat format, int backlight);
    const Raster &pixels() const { return m_pixels; }

    /// The middle of a display pixel, in the widget's coordinates.
    QPoint widgetPoint(QPoint pixel) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    void touched(const edip::TouchEvent &event);

    /// None once the mouse is off the screen.
    void hovered(std::optional<QPoint> pixel);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    double zoom() const;
    QRectF screenRectangle() const;
    QPoint pixelAt(QPointF point) const;

    Raster m_pixels;
    int m_backlight = 0;
    QImage m_image;
    bool m_isTouching = false;
};

} // namespace edip
