#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// Whether the macro clears or fills the display, itself or through its calls.
bool isScreen(const CompileResult &build, const ObjectKey &macro);

/// What users call screens, in the order of the source: without the macros that only lead to one
/// or only clear for one, and with the first after power-on even if it does not clear.
std::vector<ObjectKey> screensOf(const CompileResult &build);

/// The macro that a macro ends by calling.
std::optional<ObjectKey> lastCallOf(const CompileResult &build, const ObjectKey &macro);

/// Power-on, the macro that it ends by calling, and so on up to the first that draws or clears.
std::vector<ObjectKey> startingMacros(const CompileResult &build);

} // namespace edip
