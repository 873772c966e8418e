#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// Writes each file atomically, and none if one of them is a source of the build. Returns the first
/// failure.
std::optional<Diagnostic> writeSparingSources(const CompileResult &result,
                                              const std::vector<OutputFile> &files);

/// Likewise the exports, the log beside the upload file, and then that. The result must have an
/// upload.
std::optional<Diagnostic> writeOutputs(const CompileResult &result, const QString &uploadPath);

/// Those of them that lie outside the project's folder, links followed. A source can name any
/// place, so these need the user's consent. With a `chosenPath`, only the exports count.
QStringList outputsOutsideProject(const CompileResult &result, const QString &chosenPath = {});

} // namespace edip
