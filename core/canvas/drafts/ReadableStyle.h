#pragma once

#include "canvas/Scene.h"
#include "edit/PortableLine.h"

namespace edip {

/// Gives new lines, which are to go before `step` and into `area`, the styles of the theme. For the
/// rest they get those in force there, except where those would hide them: a font without letters,
/// a missing border, the background's colour. Returns the includes that bring stock fonts and
/// borders into a project that has none.
QStringList dress(const Scene &scene, int step, const QRect &area,
                  std::vector<PortableLine> &lines);

} // namespace edip
