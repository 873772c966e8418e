#pragma once

#include "emulator/Emulator.h"
#include "link/line/Transport.h"

#include <functional>

namespace edip {

/// Runs `display` in real time at the end of `line`, until `shouldStop` or the line fails.
/// `pass`, if given, has to advance the display, and then give it the bytes that were received.
Status serveDisplay(Emulator &display, Transport &line, const std::function<bool()> &shouldStop,
                    const std::function<void(Milliseconds, const QByteArray &)> &pass = {});

} // namespace edip
