#pragma once

#include "preview/canvas/Sheet.h"

class QWidget;

namespace edip {

/// Lets the user change the layouts of the selected keyboard, a row of keys on each line.
void editKeyboardLayouts(Sheet &sheet, QWidget *parent);

} // namespace edip
