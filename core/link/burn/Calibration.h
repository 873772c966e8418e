#pragma once

#include "formats/flash/MeasuredLayout.h"
#include "link/burn/Burn.h"

namespace edip {

struct LayoutMeasurement {
    MeasuredLayout found; ///< Also what was found before a failure.
    Status status = Done{};
};

/// To be told before: what a calibration must leave open on this display's firmware.
std::optional<QString> calibrationLimit(const DisplayIdentity &display);

/// Measures which directory of a colour model's flash holds which kind of object, and the form of
/// its table entries.
///
/// It burns up to three small images, in which each unconfirmed directory holds a marker of its
/// own: a macro, then a picture, then a string. Calling each kind then shows which marker it
/// reaches, and under which number. The display loses its project. A kind that finds no marker
/// stays open.
LayoutMeasurement calibrate(ProtocolClient &client, const DisplayIdentity &display,
                            const BurnListener &listener = {});

} // namespace edip
