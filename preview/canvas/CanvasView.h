#pragma once

#include "preview/canvas/Tools.h"
#include "preview/canvas/ZoomArea.h"

class QMimeData;

namespace edip {

/// Shows a sheet, and turns the mouse and the arrow keys into gestures.
class CanvasView : public ZoomArea
{
    Q_OBJECT

public:
    /// Of a drag from the palette. Its data is the name of a PaletteEntry.
    static constexpr auto NewObjectType = "application/x-edip-new-object";

    /// Of a drag from the list of parts. Its data is from partData().
    static constexpr auto PartType = "application/x-edip-part";

    static QByteArray partData(const ObjectKey &part);
    static ObjectKey partIn(const QMimeData &data);

    explicit CanvasView(Sheet &sheet, QWidget *parent = nullptr);

    Sheet &sheet() const { return m_sheet; }

    /// The next click or drag places this; none selects.
    void setNewObject(std::optional<NewObject> object);
    void setGrid(int grid);
    void setShowsTouchAreas(bool isShown);

    /// Of the one selected object, in a field that lies over it. What is `typed` replaces it.
    void editLabel(const QString &typed = {});

    /// The picture of a finished drag stays until the new scene comes, or until this.
    void dropFeedback();

    /// Paints it at once, and keeps it as it does the picture of a finished drag.
    void showSketch(Raster sketch);

    const Raster &pixels() const;

signals:
    /// Where the mouse is, or where the dragged object is and how large.
    void positionChanged(const QString &text);
    void newObjectUsed();

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dragLeaveEvent(QDragLeaveEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void showSheet();
    void showPicture();
    void showFeedback(Feedback feedback);
    std::optional<Handle> handleAt(QPoint point) const;
    const SceneObject *objectAt(QPoint point) const;
    SnapOptions snapping(Qt::KeyboardModifiers modifiers) const;
    void placeAt(NewObject object, QPoint pixel, SnapOptions snapping);
    QAction *actionFor(const QKeyEvent &event) const;

    Sheet &m_sheet;
    SharedScene m_shownScene;
    QImage m_image;
    std::optional<Raster> m_withoutHidden;
    Feedback m_feedback;
    std::optional<QPoint> m_press; ///< In the viewport, while the button is down.
    bool m_startsBand = false;
    bool m_hasSelectedGroup = false; ///< With this press, so that only the next goes into it.
    std::unique_ptr<Tool> m_tool;
    std::optional<NewObject> m_newObject;
    int m_grid = 1;
    bool m_showsTouchAreas = false;
};

} // namespace edip
