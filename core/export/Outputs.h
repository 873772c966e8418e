#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// Writes each file atomically, and none if one of them is a source of the build. Returns the first
/// failure.
std::optional<Diagnostic> writeSparingSources(const CompileResult &result,
                                              const std::vector<OutputFile> &files);

struct WrittenOutputs {
    std::optional<Diagnostic> failure;
    std::optional<QString> notice; ///< Where the copy of a foreign upload file is.
};

/// Likewise the exports, the log beside the upload file, and then that. The result must have an
/// upload.
WrittenOutputs writeOutputs(const CompileResult &result, const QString &uploadPath);

/// Those of them that lie outside the project's folder, links followed. A source can name any
/// place, so these need the user's consent. With a `chosenPath`, only the exports count.
QStringList outputsOutsideProject(const CompileResult &result, const QString &chosenPath = {});

} // namespace edip
