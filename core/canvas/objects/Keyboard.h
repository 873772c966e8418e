#pragma once

#include "canvas/objects/ObjectWriter.h"
#include "edit/Change.h"

namespace edip {

enum class KeyboardPreset { Numeric, Pin, Qwerty, Qwertz };

/// The text of `#KB` for layout 1, 2 and so on, without its quotation marks.
QStringList layoutsOf(KeyboardPreset preset);

/// The same of a keyboard on a screen. Null for a layout that its macro does not define.
QStringList layoutsOf(const Scene &scene, const SceneObject &keyboard);

/// An empty layout is left out.
Result<Change> setLayouts(const Scene &scene, const SceneObject &keyboard,
                          const QStringList &layouts);

/// Four hidden digits. Returns the box's number.
int writePinBox(ObjectWriter &writer, const QRect &area);

} // namespace edip
