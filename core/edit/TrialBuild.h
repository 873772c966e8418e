#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// Lines move, so those that were there already are known by their words.
std::vector<Diagnostic> newDiagnostics(const CompileResult &before, const CompileResult &after);

/// What `build` would become with these edits. Fails with the first error that they bring.
Result<SharedResult> buildWithEdits(const CompileResult &build, const TextEdits &edits,
                                    DiskFileSystem files, CompileOptions options);

} // namespace edip
