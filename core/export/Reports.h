#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// The text of the .log file: what was read, the diagnostics, and the memory overview.
QString buildLog(const CompileResult &result, const QString &signature = {});

struct Inspection {
    QString text;
    std::optional<Failure> fault; ///< A wrong checksum or table; the text then stops there.
};

/// Lists what an upload file holds, and checks its checksums.
Inspection inspectUpload(const Upload &upload);

} // namespace edip
