#pragma once

#include "emulator/Emulator.h"
#include "link/Transport.h"

#include <functional>

namespace edip {

/// Runs `display` in real time at the end of `line`, until `shouldStop` or the line fails.
Status serveDisplay(Emulator &display, Transport &line, const std::function<bool()> &shouldStop);

} // namespace edip
