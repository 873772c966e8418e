#pragma once

#include "preview/canvas/Sheet.h"

class QWidget;

namespace edip {

/// Lets the user choose the screens, labels and icons of the navigation bar.
void editNavigationBar(Sheet &sheet, QWidget *parent);

} // namespace edip
