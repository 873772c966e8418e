#pragma once

#include <QAbstractScrollArea>

#include <optional>

namespace edip {

/// Scrolls and zooms over a display's pixels: Ctrl and the wheel zoom, the middle button pans.
class ZoomArea : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit ZoomArea(QWidget *parent = nullptr);

    /// Widget pixels for each of the display's.
    double zoom() const;

    /// None fits the whole in. The pixel at `anchor` stays where it is.
    void setZoom(std::optional<int> zoom, std::optional<QPointF> anchor = {});
    void stepZoom(int steps, std::optional<QPointF> anchor = {});

    static const QList<int> &zoomLevels();

    /// The middle of a display pixel, in the viewport.
    QPoint widgetPoint(QPoint pixel) const;

signals:
    void zoomChanged(std::optional<int> zoom);

protected:
    void setContentSize(QSize size);

    /// From the display to the viewport.
    QTransform mapping() const;
    QPoint pixelAt(QPointF point) const;

    bool viewportEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    void fitScrollBars();

    QSize m_size{1, 1};
    std::optional<int> m_zoom;
    QPoint m_panStart;
};

} // namespace edip
