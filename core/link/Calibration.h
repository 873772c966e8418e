#pragma once

#include "formats/flash/Directories.h"
#include "link/Burn.h"
#include "link/Discovery.h"

namespace edip {

/// Measures which directory of a colour model's flash holds which kind of object.
///
/// It burns three small images, in which each unconfirmed directory holds a marker of its own: a
/// macro, then a picture, then a string. Calling each kind then shows which marker it reaches.
/// The display loses its project. If some kind finds no marker, the failure lists what was found.
Result<MeasuredLayout> calibrate(ProtocolClient &client, const DisplayIdentity &display,
                                 const BurnListener &listener = {});

/// Some lines for the user, or for a bug report.
QString calibrationReport(const Model &model, const MeasuredLayout &layout);

} // namespace edip
