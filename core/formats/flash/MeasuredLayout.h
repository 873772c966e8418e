#pragma once

#include "device/Model.h"
#include "formats/flash/Directories.h"

#include <map>
#include <set>

namespace edip {

/// What a display, or a file of the vendor's compiler, has shown of a model's layout.
struct MeasuredLayout {
    enum class Pages { Open, AsPresumed, Otherwise };

    FlashLayout layout;          ///< What is not proved is presumed.
    std::set<ObjectKind> proven; ///< Their directories, and the form of their entries.
    bool provesEntries = true;   ///< A stored calibration may have measured only the directories.
    Pages pages = Pages::Open;
    QString firmware;       ///< Of the display that was measured.
    QString file;           ///< The name of the file that it was learnt from.
    bool isVirtual = false; ///< That display was the emulator, or that file one of ours.

    /// For a display that is known to have just this layout.
    static MeasuredLayout certain(const FlashLayout &layout);

    /// No other proven kind may have that directory.
    void prove(ObjectKind kind, int directory, bool hasLength);

    /// Whether it is proved here, or is where the vendor's known files have it.
    bool confirms(ObjectKind kind) const;

    /// The model's kinds that are not confirmed.
    std::vector<ObjectKind> openKinds(const Model &model) const;

    bool contradicts(const MeasuredLayout &other) const;

    /// Takes over what only `earlier` has proved. The two must not contradict each other.
    void addEarlier(const MeasuredLayout &earlier);

    bool operator==(const MeasuredLayout &) const = default;
};

using MeasuredLayouts = std::map<ModelId, MeasuredLayout>;

/// What says that a display will find a project's objects.
enum class LayoutBasis { Confirmed, VirtualDisplay, Guess };

/// Some lines for the user, or for a bug report.
QString calibrationReport(const Model &model, const MeasuredLayout &measured);

/// To be told whenever such a calibration is used.
QString virtualCalibrationNotice();

} // namespace edip
