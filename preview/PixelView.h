#pragma once

#include "device/Model.h"
#include "formats/pictures/Raster.h"

#include <QImage>
#include <QWidget>

namespace edip {

/// The panels that the eDIP240 is sold with.
enum class PanelLook { Blue, BlackAndWhite, Amber };

/// A display's pixels in the colours of its panel.
QImage panelImage(const Raster &pixels, PixelFormat format, PanelLook look = PanelLook::Blue);

/// One pixel in the direction of an arrow key; none for another key.
QPoint arrowStep(int key);

/// Shows a display's picture in a bezel, as large as it fits.
class PixelView : public QWidget
{
    Q_OBJECT

public:
    explicit PixelView(QWidget *parent = nullptr);

    /// The middle of a display pixel, in the widget's coordinates.
    QPoint widgetPoint(QPoint pixel) const;

    /// May lie off the screen.
    QPoint pixelAt(QPointF point) const;

    const QImage &image() const { return m_image; }

    /// Monitor pixels for each of the display's; 0 for as many as fit.
    void setZoom(int zoom);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// None once the mouse is off the screen.
    void hovered(std::optional<QPoint> pixel);

protected:
    void showImage(const QImage &image);

    /// Replaces whole rows of it from `top` on, and paints only those again.
    void showRows(int top, const QImage &rows);

    /// The painter's coordinates are the display's.
    virtual void paintOver(QPainter &painter) = 0;

    void paintEvent(QPaintEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    double zoom() const;
    QRectF screenRectangle() const;

    QImage m_image;
    int m_zoom = 0;
};

} // namespace edip
