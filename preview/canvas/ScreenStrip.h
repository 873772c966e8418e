#pragma once

#include "preview/canvas/Sheet.h"

#include <QListWidget>
#include <QThreadPool>
#include <QTimer>

#include <atomic>

namespace edip {

/// The project's screens as thumbnails, to pick, rename and reorder. Only those in sight are drawn,
/// in the background, once the source has been still for a moment.
class ScreenStrip : public QListWidget
{
    Q_OBJECT

public:
    /// The actions join its context menu.
    ScreenStrip(Sheet &sheet, const QList<QAction *> &screenActions);
    ~ScreenStrip() override;

signals:
    void screenChosen(const edip::ObjectKey &screen);

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void addOwnActions();
    void showSheet();
    void drawThumbnails();
    void moveCurrent(int beforeRow);

    Sheet &m_sheet;
    SharedScene m_shownScene;
    std::vector<ObjectKey> m_screens;
    std::vector<bool> m_isDrawn; ///< For the build and the page on show.
    bool m_isBusy = false;
    QTimer m_pause;
    std::atomic_int m_generation = 0;
    QThreadPool m_pool;
};

} // namespace edip
