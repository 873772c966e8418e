#pragma once

#include "compiler/report/Reporter.h"

namespace edip {

/// Warns about UTF-8 in the reporter's current file that was read as Windows-1252. One stray byte
/// does that to a whole file. It goes by the text, so that an editor's buffer is checked too.
void checkEncoding(const QString &text, Reporter &reporter);

} // namespace edip
