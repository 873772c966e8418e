#pragma once

#include "formats/flash/LayoutLearning.h"
#include "link/burn/Burn.h"

namespace edip {

// What window and command line both tell of a burn.

/// None unless the burn would put stand-in fonts where the display has others.
std::optional<QString> standInNotice(const Upload &upload, const std::vector<ObjectKey> &standIns,
                                     const DisplayInformation &display, const BurnHistory &history);

/// Whether calibrating this display would put a build on firmer ground.
bool needsCalibration(LayoutBasis basis, const DisplayIdentity &display);

/// Such as "1:05 left".
QString timeLeftText(Milliseconds timeLeft);

/// The memory in use, and whether changes or repetitions were sent.
QString burnSummary(const BurnOutcome &outcome);

/// None unless the adapter makes a burn much slower than the wire would. It has the remedy.
std::optional<QString> latencyNotice(const DisplayIdentity &display);

/// For an upload file, which has no lines: each macro with a command that the firmware lacks.
QStringList firmwareNotices(const Upload &upload, FirmwareVersion firmware);

/// A line for each object that the vendor's compiler stored otherwise, and one for all stand-ins.
QStringList differenceTexts(const LearntLayout &learnt, const std::vector<ObjectKey> &standIns);

} // namespace edip
