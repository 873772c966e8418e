#include "preview/pixels/PixelGrid.h"

#include "preview/PixelView.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace edip {
namespace {

constexpr int GridMargin = 6;

} // namespace

QImage inkImage(const Raster &pixels)
{
    return panelImage(pixels, PixelFormat::Monochrome, PanelLook::BlackAndWhite);
}

PixelGrid::PixelGrid()
{
    setAccessibleName(tr("Pixels"));
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMouseTracking(true);
    setCursor(Qt::CrossCursor);
}

void PixelGrid::showPixels(const Raster &pixels)
{
    m_stroke.reset();
    m_pixels = pixels;
    m_cursor = {std::min(m_cursor.x(), pixels.width() - 1),
                std::min(m_cursor.y(), pixels.height() - 1)};
    updateGeometry();
    update();
}

void PixelGrid::setTool(PixelTool tool)
{
    m_stroke.reset();
    m_tool = tool;
    update();
}

void PixelGrid::setZoom(int zoom)
{
    m_zoom = zoom;
    updateGeometry();
    update();
}

QSize PixelGrid::minimumSizeHint() const
{
    return m_pixels.size() * std::max(m_zoom, 1) + 2 * QSize(GridMargin, GridMargin);
}

int PixelGrid::cellSide() const
{
    constexpr int LargestCell = 48;
    if (m_zoom > 0 || m_pixels.isEmpty())
        return std::max(m_zoom, 1);
    return std::clamp(std::min((width() - 2 * GridMargin) / m_pixels.width(),
                               (height() - 2 * GridMargin) / m_pixels.height()),
                      1, LargestCell);
}

QRect PixelGrid::sheetRectangle() const
{
    const QSize size = m_pixels.size() * cellSide();
    return {QPoint((width() - size.width()) / 2, (height() - size.height()) / 2), size};
}

QPoint PixelGrid::widgetPoint(QPoint pixel) const
{
    const int side = cellSide();
    return sheetRectangle().topLeft() + pixel * side + QPoint(side / 2, side / 2);
}

QPoint PixelGrid::pixelAt(QPointF point) const
{
    const QPointF pixel = (point - sheetRectangle().topLeft()) / cellSide();
    return {static_cast<int>(std::floor(pixel.x())), static_cast<int>(std::floor(pixel.y()))};
}

void PixelGrid::paintEvent(QPaintEvent * /*event*/)
{
    constexpr int SmallestRuledCell = 5;
    constexpr int CellsInABlock = 8;
    const QRect sheet = sheetRectangle();
    const int side = cellSide();
    QPainter painter(this);
    painter.drawImage(sheet, inkImage(m_stroke ? m_stroke->result() : m_pixels));
    const auto rule = [&painter](int index, const QLine &line) {
        painter.setPen(QColor(128, 128, 128, index % CellsInABlock == 0 ? 200 : 80));
        painter.drawLine(line);
    };
    painter.translate(sheet.topLeft());
    for (int x = 1; side >= SmallestRuledCell && x < m_pixels.width(); ++x)
        rule(x, {x * side, 0, x * side, sheet.height() - 1});
    for (int y = 1; side >= SmallestRuledCell && y < m_pixels.height(); ++y)
        rule(y, {0, y * side, sheet.width() - 1, y * side});
    painter.setPen(Qt::gray);
    painter.drawRect(-1, -1, sheet.width() + 1, sheet.height() + 1);
    if (hasFocus()) {
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawRect(QRect(m_cursor * side, QSize(side, side)));
    }
}

/// A stroke may reach beyond the sheet, but the cursor stays on it.
void PixelGrid::moveCursor(QPoint pixel)
{
    if (m_stroke)
        m_stroke->moveTo(pixel);
    if (m_pixels.bounds().contains(pixel))
        m_cursor = pixel;
    update();
}

void PixelGrid::beginStroke(Pixel ink)
{
    m_stroke.emplace(m_pixels, m_tool, ink, m_cursor);
    update();
}

void PixelGrid::finishStroke()
{
    if (const std::optional<PixelStroke> stroke = std::exchange(m_stroke, std::nullopt))
        emit drawn(stroke->result());
}

void PixelGrid::mousePressEvent(QMouseEvent *event)
{
    const QPoint pixel = pixelAt(event->position());
    const bool draws = event->button() == Qt::LeftButton || event->button() == Qt::RightButton;
    if (!draws || event->buttons() != event->button() || !m_pixels.bounds().contains(pixel))
        return;
    m_cursor = pixel;
    beginStroke(event->button() == Qt::LeftButton ? 1 : 0);
}

void PixelGrid::mouseMoveEvent(QMouseEvent *event)
{
    // A stroke from the keyboard does not follow the mouse.
    if (m_stroke && event->buttons() == Qt::NoButton)
        return;
    moveCursor(pixelAt(event->position()));
    emit cursorMoved(m_cursor);
}

void PixelGrid::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->buttons() == Qt::NoButton)
        finishStroke();
}

void PixelGrid::keyPressEvent(QKeyEvent *event)
{
    constexpr int LongStep = 8;
    const int key = event->key();
    const bool erases = key == Qt::Key_Delete || key == Qt::Key_Backspace;
    if (const QPoint step = arrowStep(key); !step.isNull()) {
        const QPoint to = m_cursor + step * (event->modifiers() & Qt::ShiftModifier ? LongStep : 1);
        moveCursor({std::clamp(to.x(), 0, m_pixels.width() - 1),
                    std::clamp(to.y(), 0, m_pixels.height() - 1)});
        emit cursorMoved(m_cursor);
    } else if (m_stroke && (key == Qt::Key_Space || erases)) {
        finishStroke();
    } else if (key == Qt::Key_Space || erases) {
        beginStroke(erases ? 0 : 1);
        if (m_tool == PixelTool::Pencil || m_tool == PixelTool::Fill)
            finishStroke();
    } else if (m_stroke && key == Qt::Key_Escape) {
        m_stroke.reset();
        update();
    } else {
        event->ignore();
    }
}

} // namespace edip
