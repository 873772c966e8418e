#pragma once

#include "emulator/Emulator.h"
#include "link/Transport.h"

#include <functional>

namespace edip {

/// Runs `display` in real time at the end of `line`, until `shouldStop` or the line fails.
/// `advance`, if given, has to advance the display.
Status serveDisplay(Emulator &display, Transport &line, const std::function<bool()> &shouldStop,
                    const std::function<void(Milliseconds)> &advance = {});

} // namespace edip
