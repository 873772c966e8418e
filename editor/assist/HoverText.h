#pragma once

#include "insight/Lookup.h"

namespace edip {

/// Rich text about a place in the source: its problems, value, colour or picture. Empty if there is
/// nothing to say.
QString hoverText(const CompileResult &build, const SourcePosition &position);

} // namespace edip
