#pragma once

#include "preview/canvas/Sheet.h"

class QWidget;

namespace edip {

/// Empty if the user cancels.
QString askForPicture(const Sheet &sheet, QWidget *parent);

/// Asks for what needsChoice(), and then proposes the object.
void chooseAndPlace(Sheet &sheet, QWidget *parent, NewObject object, const QRect &area,
                    Sizing sizing);

} // namespace edip
