#pragma once

#include "formats/flash/UploadFile.h"
#include "link/Burn.h"

namespace edip {

// What window and command line both tell of a burn.

/// None unless the burn would put stand-in fonts where the display has others.
std::optional<QString> standInNotice(const Upload &upload, const std::vector<ObjectKey> &standIns,
                                     const DisplayInformation &display, const BurnHistory &history);

/// Such as "1:05 left".
QString timeLeftText(Milliseconds timeLeft);

/// The memory in use, and from the last progress whether changes or repetitions were sent.
QString burnSummary(const Upload &upload, const BurnProgress &last);

} // namespace edip
