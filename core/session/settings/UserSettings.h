#pragma once

#include "compiler/assets/RescuedFiles.h"
#include "formats/flash/MeasuredLayout.h"

#include <QSettings>

#include <memory>

namespace edip {

/// The one settings file, which window and command line share.
std::unique_ptr<QSettings> openUserSettings();

/// An entry that cannot be read counts as absent.
MeasuredLayouts loadCalibrations(const QSettings &settings);

/// Without a layout, the model's calibration is forgotten.
Status storeCalibration(QSettings &settings, const Model &model,
                        const std::optional<MeasuredLayout> &measured);

struct KeptCalibration {
    MeasuredLayout known;          ///< All that is stored now.
    std::optional<QString> notice; ///< Where one of the two has had to give way.
};

/// Stores what was found together with what is known already. Of two that contradict each other the
/// newer counts, but a virtual one only ever fills the gaps that a real file has left.
Result<KeptCalibration> addCalibration(QSettings &settings, const Model &model,
                                       MeasuredLayout found);

// The folders with what was rescued from displays, which builds use in place of stand-ins.
RescueFolders loadRescueFolders(const QSettings &settings);
Status addRescueFolder(QSettings &settings, const Model &model, const QString &folder);
Status forgetRescueFolders(QSettings &settings, const Model &model);

} // namespace edip
