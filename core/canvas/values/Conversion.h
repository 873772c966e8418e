#pragma once

#include "edit/Change.h"

namespace edip {

/// Brings a project that was made without `Screen:` and `Value:` to that form, as far as it then
/// looks and behaves as before:
///
/// - A macro that forgets all keys and clears the display becomes a `Screen:`, unless another draws
///   on top of it. One that a key or a start runs is moved into a screen of its own.
/// - The read-outs of these screens get values, which are unset at first.
/// - So do their named gauges, switches and radio groups, unless a macro sets or answers them.
Result<Change> useScreensAndValues(const Scene &scene);

} // namespace edip
