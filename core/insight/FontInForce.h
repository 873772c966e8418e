#pragma once

#include "insight/Lookup.h"

namespace edip {

/// The stored font in which the text of a command appears, as far as the source tells: the one last
/// chosen on the way from power-on, or else the one after a reset. None for the terminal's font.
std::optional<ObjectKey> fontInForce(const CompileResult &build, const SourcePosition &position);

} // namespace edip
