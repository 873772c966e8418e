#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// What `build` would become with these edits. Fails with the first error that they bring.
Result<SharedResult> buildWithEdits(const CompileResult &build, const TextEdits &edits,
                                    DiskFileSystem files, CompileOptions options);

} // namespace edip
