#pragma once

#include "design/SourceLines.h"

namespace edip {

/// Whether a character of the text would have no code without `Unicode: 1`.
bool needsUnicode(const CompileResult &build, const QString &text);

/// Gives each font from a typeface a second one for Chinese, Japanese and Korean, unless it has a
/// second one or stores only a few characters.
TextEdits addEastAsianTypeface(const SourceLines &lines);

} // namespace edip
