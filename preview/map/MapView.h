#pragma once

#include "map/ScreenMap.h"

#include <QGraphicsView>

namespace edip {

/// Draws a screen map: thumbnails in rows by their distance from power-on, joined by arrows.
class MapView : public QGraphicsView
{
    Q_OBJECT

public:
    MapView();

    void showMap(const ScreenMap &map);

    /// The whole map, on light paper whatever the window's colours.
    QImage picture() const;

signals:
    void screenChosen(int screen);

protected:
    void changeEvent(QEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    void drawMap();
    void addScreen(int index, QPointF topLeft, QSizeF size);
    void addArrows();

    ScreenMap m_map;
    QList<QGraphicsItem *> m_screens;
};

} // namespace edip
