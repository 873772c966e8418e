#pragma once

#include "edit/Plan.h"

namespace edip {

/// The plan of a gesture on the canvas. It ends by tidying up after whatever the gesture has done:
/// it mends the ways back, lets screens end what others leave running, and removes the icons,
/// values, names, colours and fonts that are no longer used.
Result<Plan> planGesture(const Result<Change> &change, const EditContext &context);

/// The part of that for icons, for a gesture that wants to use their names again.
Result<Change> dropIcons(const Scene &now, const SharedDesign &before);

} // namespace edip
