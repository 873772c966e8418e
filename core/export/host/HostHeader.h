#pragma once

#include "export/Outputs.h"

namespace edip {

/// C99 and C++ for the firmware that talks to the display: the screen's size, the project's own
/// constants, and the numbers of its macros, keys and menu items. Each name starts with `EDIP_`.
/// The build must be free of errors and have its index.
QByteArray hostHeader(const CompileResult &build, const QString &fileName);

/// Refuses to overwrite one of the sources, and keeps a copy of any other file but such a header.
WrittenOutputs writeHostHeader(const CompileResult &build, const QString &path);

} // namespace edip
