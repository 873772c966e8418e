#pragma once

#include "formats/flash/UploadFile.h"
#include "formats/pictures/ImageSet.h"
#include "session/readback/Sketchpad.h"

namespace edip {

/// The fonts, patterns and borders of a display or of an upload file.
struct Rescue {
    const Model *model = nullptr;
    std::map<ObjectKey, ImageSet> objects;
    QStringList remarks; ///< What could not be rescued, or only in part.

    /// Such as "fonts: 8, patterns: 20, borders: 43".
    QString summary() const;
};

/// Draws those of page 0 and reads them back, and restarts the display afterwards. Its memory is
/// not written.
Result<Rescue> rescueFromDisplay(ProtocolClient &client, const DisplayIdentity &display,
                                 const StepListener &listener = {});

/// Finds them by their contents, in whichever directories they are.
Result<Rescue> rescueFromUpload(const Upload &upload);

/// Writes nothing if that would change a file that is there: it may be the last copy of an
/// original.
Status writeRescue(const Rescue &rescue, const QString &folder);

} // namespace edip
