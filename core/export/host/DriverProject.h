#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// The texts of `edip_project.h` and `edip_project.c`.
struct DriverProject {
    QString header;
    QString source;
};

/// The project's names, its characters and its fingerprint. A kind of name that it has none of
/// gets no enum and no function.
DriverProject driverProject(const CompileResult &build);

} // namespace edip
