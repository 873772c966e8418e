#pragma once

#include "pixels/PixelDocument.h"

#include <QToolBar>

namespace edip {

class PixelGrid;

/// The pixel editor's tools, and what it does to a whole sheet.
class PixelToolBar : public QToolBar
{
    Q_OBJECT

public:
    PixelToolBar(PixelDocument &document, PixelGrid &grid);

    void refresh();

signals:
    /// It has changed the document.
    void changed();

private:
    QAction *add(const QString &name, const QString &title, const QKeySequence &key);
    void addTools(PixelGrid &grid);
    void addChanges();
    void addHistory();
    void addZoom(PixelGrid &grid);

    PixelDocument &m_document;
    QAction *m_undo = nullptr;
    QAction *m_redo = nullptr;
};

} // namespace edip
