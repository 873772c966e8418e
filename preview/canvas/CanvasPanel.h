#pragma once

#include "preview/canvas/ArrangeActions.h"
#include "preview/canvas/Sheet.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QSettings;
class QToolBar;

namespace edip {

class CanvasView;
class ObjectPalette;
class PropertyPanel;
class ScreenStrip;

/// The canvas with its screens, palette, tool bar, properties and list of objects.
class CanvasPanel : public QWidget
{
    Q_OBJECT

public:
    /// The first actions stand beside the list of screens, and the others at the end of the tool
    /// bar.
    CanvasPanel(Sheet &sheet, QSettings &settings, const QList<QAction *> &screenActions,
                const QList<QAction *> &projectActions);

    CanvasView &view() const { return *m_view; }
    const ArrangeActions &arrangeActions() const { return m_arrangeActions; }

    /// Until the next; an empty one takes it away.
    void showMessage(const QString &message);

    /// The palette follows the source even while that has errors, and rests until they are mended.
    void showSource(const Model &model, bool hasErrors);

    void showSketch(Raster sketch);

    /// For a gesture that has left the source as it was.
    void forgetGesture();

signals:
    void macroChosen(const edip::ObjectKey &macro);
    void pageChosen(int page);

protected:
    void resizeEvent(QResizeEvent * /*event*/) override { placePalette(); }

private:
    void placePalette();
    void addOverlayToggle(QToolBar &bar);
    void addViewTools(QToolBar &bar, QSettings &settings);
    void showScene();

    Sheet &m_sheet;
    CanvasView *m_view;
    ArrangeActions m_arrangeActions;
    PropertyPanel *m_properties;
    ObjectPalette *m_palette;
    ScreenStrip *m_strip;
    QBoxLayout *m_leftSide = nullptr; ///< The screens, and beside or below them the palette.
    QComboBox *m_pages = nullptr;
    QLabel *m_message;
    SharedScene m_shownScene;
};

} // namespace edip
