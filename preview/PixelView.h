#pragma once

#include "device/Model.h"
#include "formats/Raster.h"

#include <QImage>
#include <QWidget>

namespace edip {

/// A display's pixels in the colours of its panel.
QImage panelImage(const Raster &pixels, PixelFormat format);

/// Shows a display's picture in a bezel, as large as it fits.
class PixelView : public QWidget
{
    Q_OBJECT

public:
    explicit PixelView(QWidget *parent = nullptr);

    /// The middle of a display pixel, in the widget's coordinates.
    QPoint widgetPoint(QPoint pixel) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// None once the mouse is off the screen.
    void hovered(std::optional<QPoint> pixel);

protected:
    void showImage(const QImage &image);
    const QImage &image() const { return m_image; }

    /// May lie off the screen.
    QPoint pixelAt(QPointF point) const;

    /// The painter's coordinates are the display's.
    virtual void paintOver(QPainter &painter) = 0;

    void paintEvent(QPaintEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

private:
    double zoom() const;
    QRectF screenRectangle() const;

    QImage m_image;
};

} // namespace edip
