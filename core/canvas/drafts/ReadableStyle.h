#pragma once

#include "edit/Change.h"
#include "edit/PortableLine.h"

namespace edip {

/// Puts new commands, which draw into `area`, on top of the scene, and selects them.
///
/// They get the styles that they want, else those of the theme, and else those in force there,
/// except where these would hide them: a font without letters, a missing border, the background's
/// colour. A project without any font or border gets the stock ones, and then `assetLines`.
Result<Change> drawOnTop(const Scene &scene, const QRect &area,
                         Result<std::vector<PortableLine>> lines,
                         const QStringList &assetLines = {});

} // namespace edip
