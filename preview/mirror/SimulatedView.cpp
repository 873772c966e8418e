#include "preview/mirror/SimulatedView.h"

#include "preview/simulator/Simulator.h"

#include <QMouseEvent>

namespace edip {

SimulatedView::SimulatedView(Simulator &simulator)
    : m_simulator(simulator)
{
    setAccessibleName(tr("Picture of the simulator"));
    setCursor(Qt::PointingHandCursor);
}

const Raster &SimulatedView::refresh()
{
    const Emulator &display = m_simulator.display();
    if (Raster pixels = display.hardcopy(); pixels != m_pixels) {
        m_pixels = std::move(pixels);
        showImage(panelImage(m_pixels, display.model().pixelFormat));
    }
    return m_pixels;
}

void SimulatedView::touch(TouchPhase phase, QPointF point)
{
    m_isTouched = phase != TouchPhase::Up;
    m_simulator.touch({phase, m_simulator.display().machine().screen.toPanel(pixelAt(point))});
}

void SimulatedView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton && m_pixels.bounds().contains(pixelAt(event->position())))
        touch(TouchPhase::Down, event->position());
}

void SimulatedView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_isTouched)
        touch(TouchPhase::Move, event->position());
}

void SimulatedView::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_isTouched && event->button() == Qt::LeftButton)
        touch(TouchPhase::Up, event->position());
}

} // namespace edip
