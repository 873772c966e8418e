#pragma once

#include "compiler/Compiler.h"

namespace edip {

// Keys, bargraphs, radio groups, pages and built-in frames have no line that defines them. So the
// name of such a number is the constant that the project's commands have for it. These functions
// return nothing if there is none, or if the commands do not agree on one.

/// For a value of a command's parameter. Empty for a mere quantity, such as a width.
QString usualNameOf(const CompileResult &build, const CommandSpec &command, int parameter,
                    int value);

QString usualNameOfKeyCode(const CompileResult &build, int code);

} // namespace edip
