#pragma once

#include "device/Model.h"
#include "device/ObjectKind.h"
#include "formats/Files.h"
#include "formats/pictures/ImageSet.h"

#include <QStringList>

#include <map>

namespace edip {

// Fonts, patterns and borders that were rescued from a display lie in one folder, named by their
// numbers there. A build takes them in place of the stand-ins with those numbers.

/// For each model, the newest first.
using RescueFolders = std::map<ModelId, QStringList>;

/// Such as "font3.FXT". Everything but a font of one colour is a G16 file.
Result<OutputFile> rescuedFile(const ObjectKey &key, const ImageSet &images);

/// The names that such an object may have.
QStringList rescuedFileNames(const ObjectKey &key);

/// Whether a display's object can be the one that `standIn` stands in for. It must not be the
/// stand-in itself, and a font must have its ASCII codes, and be as high and about as wide.
bool isOriginalOf(ObjectKind kind, const ImageSet &rescued, const ImageSet &standIn);

} // namespace edip
