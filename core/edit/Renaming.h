#pragma once

#include "insight/Lookup.h"
#include "language/TextEdit.h"

namespace edip {

/// Gives the constant or the value at a position a new name throughout the project.
Result<TextEdits> renameAt(const CompileResult &build, const SourcePosition &position,
                           const QString &name);

} // namespace edip
