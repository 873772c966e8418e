#pragma once

#include "formats/Files.h"
#include "formats/flash/FlashImage.h"

namespace edip {

/// What the last `ExportMacro:` asked for.
struct ExportSettings {
    bool writesHeader = false;
    bool writesBinary = false;
    QString elementType = "unsigned char";
    QString fileName; ///< Empty for one file a macro.
};

/// Adds the macro's files to `files`, or appends to one that is there already.
void exportMacro(const FlashObject &macro, const ExportSettings &settings,
                 const QString &projectFolder, std::vector<OutputFile> &files);

} // namespace edip
