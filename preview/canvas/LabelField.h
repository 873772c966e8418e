#pragma once

#include "preview/canvas/Sheet.h"

class QAbstractScrollArea;

namespace edip {

/// Edits the label of the one selected object, if it has one, in a field over `area` of the view's
/// viewport. Return and leaving the field keep the text; Escape does not.
void openLabelField(Sheet &sheet, QAbstractScrollArea &view, const QRect &area,
                    const QString &typed);

} // namespace edip
