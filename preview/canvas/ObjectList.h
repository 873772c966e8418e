#pragma once

#include "preview/canvas/Sheet.h"

#include <QListWidget>

namespace edip {

/// All objects of a sheet, topmost first, also those that are hidden or off the screen.
class ObjectList : public QListWidget
{
    Q_OBJECT

public:
    explicit ObjectList(Sheet &sheet, QWidget *parent = nullptr);

private:
    void showSheet();
    void passSelectionOn();

    Sheet &m_sheet;
    SharedScene m_shownScene;
    bool m_isBusy = false;
};

} // namespace edip
