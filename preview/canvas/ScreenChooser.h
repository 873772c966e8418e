#pragma once

#include "preview/canvas/Sheet.h"

#include <QComboBox>

namespace edip {

/// Lists the screens by name, and the macro on show if that is none. Its last entry lists all
/// macros with their numbers instead, or the screens again.
class ScreenChooser : public QComboBox
{
    Q_OBJECT

public:
    explicit ScreenChooser(Sheet &sheet);

signals:
    void macroChosen(const edip::ObjectKey &macro);

private:
    void fill();
    void choose(int index);

    SharedScene m_scene;
    std::vector<ObjectKey> m_macros; ///< As listed.
    bool m_listsAll = false;
};

} // namespace edip
