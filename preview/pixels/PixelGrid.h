#pragma once

#include "pixels/PixelDrawing.h"

#include <QWidget>

#include <optional>

namespace edip {

/// A set pixel is black.
QImage inkImage(const Raster &pixels);

/// Shows pixels enlarged, and lets mouse and keyboard draw on them.
///
/// The left button and the space bar set pixels, the right button and Delete clear them. With the
/// keyboard a line or a rectangle takes two presses. Escape drops a stroke that is under way.
class PixelGrid : public QWidget
{
    Q_OBJECT

public:
    PixelGrid();

    // Both drop a stroke that is under way.
    void showPixels(const Raster &pixels);
    void setTool(PixelTool tool);

    /// Points for each pixel; 0 for as many as fit.
    void setZoom(int zoom);

    /// The middle of a pixel.
    QPoint widgetPoint(QPoint pixel) const;

    QSize minimumSizeHint() const override;

signals:
    void drawn(const edip::Raster &pixels);
    void cursorMoved(QPoint pixel);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    int cellSide() const;
    QRect sheetRectangle() const;
    QPoint pixelAt(QPointF point) const;
    void moveCursor(QPoint pixel);
    void beginStroke(Pixel ink);
    void finishStroke();

    Raster m_pixels;
    PixelTool m_tool = PixelTool::Pencil;
    std::optional<PixelStroke> m_stroke;
    QPoint m_cursor;
    int m_zoom = 0;
};

} // namespace edip
