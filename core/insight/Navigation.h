#pragma once

#include "insight/Lookup.h"

namespace edip {

/// Where the thing at a position comes from: the macro behind a call or a key's code, another
/// stored object, a constant or a file. For a file the line is 0.
std::optional<SourceLocation> definitionAt(const CompileResult &build,
                                           const SourcePosition &position);

/// Each once, even if its line is read many times.
std::vector<SourceLocation> placesOfConstant(const CompileResult &build, const SourceNote &subject);

/// Every place that names the constant or the object at a position.
std::vector<SourceLocation> usesAt(const CompileResult &build, const SourcePosition &position);

/// The project's own macros and other objects, by file and line.
std::vector<ObjectKey> outlineOf(const CompileResult &build);

} // namespace edip
