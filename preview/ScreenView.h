#pragma once

#include "emulator/TouchEvent.h"
#include "preview/PixelView.h"

namespace edip {

/// Shows an emulated display, and makes the mouse a finger.
class ScreenView : public PixelView
{
    Q_OBJECT

public:
    explicit ScreenView(QWidget *parent = nullptr);

    /// `backlight` is in percent. Repaints only if something has changed.
    void showScreen(const Raster &pixels, PixelFormat format, int backlight);

    const Raster &pixels() const { return m_pixels; }

signals:
    void touched(const edip::TouchEvent &event);

protected:
    void paintOver(QPainter &painter) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    Raster m_pixels;
    int m_backlight = 0;
    bool m_isTouching = false;
};

} // namespace edip
