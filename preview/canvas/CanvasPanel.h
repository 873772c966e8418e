#pragma once

#include "preview/canvas/ArrangeActions.h"
#include "preview/canvas/Sheet.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSettings;
class QToolBar;

namespace edip {

class CanvasView;
class PropertyPanel;

/// The canvas with its palette, tool bar, properties and list of objects.
class CanvasPanel : public QWidget
{
    Q_OBJECT

public:
    /// The actions stand beside the list of screens.
    CanvasPanel(Sheet &sheet, QSettings &settings, const QList<QAction *> &screenActions);

    CanvasView &view() const { return *m_view; }
    const ArrangeActions &arrangeActions() const { return m_arrangeActions; }

    /// Until the next; an empty one takes it away.
    void showMessage(const QString &message);

    /// For a gesture that has left the source as it was.
    void forgetGesture();

signals:
    void macroChosen(const edip::ObjectKey &macro);
    void pageChosen(int page);

private:
    void addOverlayToggle(QToolBar &bar);
    void addViewTools(QToolBar &bar, QSettings &settings);
    void showScene();

    Sheet &m_sheet;
    CanvasView *m_view;
    ArrangeActions m_arrangeActions;
    PropertyPanel *m_properties;
    QComboBox *m_screens = nullptr;
    QComboBox *m_pages = nullptr;
    QLabel *m_message;
    SharedScene m_shownScene;
    std::vector<ObjectKey> m_macros; ///< As listed.
};

} // namespace edip
