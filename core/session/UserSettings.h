#pragma once

#include "formats/flash/Directories.h"

#include <QSettings>

#include <memory>

namespace edip {

/// The one settings file, which window and command line share.
std::unique_ptr<QSettings> openUserSettings();

/// An entry that cannot be read counts as absent.
MeasuredLayouts loadCalibrations(const QSettings &settings);

/// Without a layout, the model's calibration is forgotten.
Status storeCalibration(QSettings &settings, const Model &model,
                        const std::optional<MeasuredLayout> &layout);

} // namespace edip
