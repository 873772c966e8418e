#pragma once

#include "compiler/Compiler.h"

namespace edip {

struct DecompiledProject {
    std::vector<OutputFile> files; ///< main.kmc first; the paths are relative.
    QStringList losses;            ///< What could not be put into source.
};

/// Turns an upload back into a project that builds to the same bytes.
Result<DecompiledProject> decompile(const Upload &upload);

/// Returns the path of main.kmc. Writes nothing if that would change a file that is there.
Result<QString> writeProject(const DecompiledProject &project, const QString &folder);

} // namespace edip
