#pragma once

#include "language/Syntax.h"

namespace edip {

/// Knows the forms of lines, but no command, keyword or constant.
Statement parseLine(QStringView line);

} // namespace edip
