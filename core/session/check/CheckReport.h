#pragma once

#include "session/check/DisplayCheck.h"

namespace edip {

/// Writes report.html, which holds its pictures and so can be attached alone, and the pictures once
/// more as PNG files. Returns the report's path.
Result<QString> writeCheckReport(const DisplayCheck &check, const QString &folder);

} // namespace edip
