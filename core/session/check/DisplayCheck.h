#pragma once

#include "session/check/CheckScenes.h"
#include "session/readback/Sketchpad.h"

namespace edip {

struct SceneResult {
    enum class Verdict { Agrees, Differs, ByEye, Skipped };

    /// What one of the two made of the scene.
    struct Outcome {
        Raster picture;
        QByteArray replies;

        bool operator==(const Outcome &) const = default;
    };

    CheckScene scene;
    Verdict verdict = Verdict::Skipped;
    QString reason; ///< Why it differs, or was skipped.
    Outcome display;
    Outcome emulator;

    QString verdictText() const;
};

struct DisplayCheck {
    DisplayIdentity display;
    std::vector<SceneResult> results;
    std::optional<Failure> failure; ///< What has ended it early.

    int count(SceneResult::Verdict verdict) const;
    QString summary() const;
};

/// Lets the display judge the emulator: plays each scene on both, and compares. The display's
/// memory is not written, and it is restarted afterwards.
DisplayCheck checkDisplay(ProtocolClient &client, const DisplayIdentity &display,
                          const StepListener &listener = {});

} // namespace edip
