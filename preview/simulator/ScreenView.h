#pragma once

#include "emulator/TouchEvent.h"
#include "preview/PixelView.h"

namespace edip {

/// Shows an emulated display, and makes the mouse a finger. Its pixels are those of commands.
class ScreenView : public PixelView
{
    Q_OBJECT

public:
    ScreenView();

    /// `backlight` is in percent. Repaints only if something has changed.
    void showScreen(const Raster &pixels, PixelFormat format, int backlight);

    void setLook(PanelLook look);

    /// While this is on, or Ctrl is down, a click picks a pixel instead of touching it.
    void setPicking(bool isPicking);

    const Raster &pixels() const { return m_pixels; }

signals:
    void touched(const edip::TouchEvent &event);
    void picked(QPoint pixel);

protected:
    void paintOver(QPainter &painter) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    Raster m_pixels;
    PixelFormat m_format = PixelFormat::Monochrome;
    PanelLook m_look = PanelLook::Blue;
    int m_backlight = 0;
    bool m_isPicking = false;
    QPoint m_finger; ///< Which the arrow keys move, and the space bar presses.
    bool m_isTouching = false;
};

} // namespace edip
