#pragma once

#include "emulator/Machine.h"

#include <QTreeWidget>

namespace edip {

/// What a display has in force: colours, fonts, touch areas, gauges, timers and its send buffer.
class StateView : public QTreeWidget
{
    Q_OBJECT

public:
    StateView();

    /// What is unfolded stays so.
    void showState(const Machine &machine);
};

} // namespace edip
