#pragma once

#include "design/SourceLines.h"
#include "edit/Change.h"

namespace edip {

/// The lines by which screens end the animations, gauges, edit boxes, keyboards and menus of other
/// screens. The host may call any screen at any time, so it does not matter which keys lead where.
///
/// Only what is new since `before` counts: a new screen ends all of them, and the other screens end
/// a new one. So an object that a hand-written source keeps across its screens is left alone.
Change screenEndings(const Design &design, const CompileResult &before);

} // namespace edip
