#pragma once

#include "emulator/TouchEvent.h"
#include "preview/PixelView.h"

namespace edip {

class Simulator;

/// The simulator's side of the mirror: what a hardcopy of it would hold. It takes touches, so that
/// it can be brought to the screen that the real display shows.
class SimulatedView : public PixelView
{
    Q_OBJECT

public:
    explicit SimulatedView(Simulator &simulator);

    /// Returns the pixels that it shows now.
    const Raster &refresh();

protected:
    void paintOver(QPainter & /*painter*/) override {}
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    void touch(TouchPhase phase, QPointF point);

    Simulator &m_simulator;
    Raster m_pixels;
    bool m_isTouched = false;
};

} // namespace edip
