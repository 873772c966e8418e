#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// The macro that draws what is seen after power-on; else any. None if there are no macros.
std::optional<ObjectKey> firstScreen(const CompileResult &build);

} // namespace edip
