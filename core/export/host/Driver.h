#pragma once

#include "compiler/Compiler.h"
#include "device/Model.h"
#include "export/host/DriverText.h"

namespace edip {

struct RuntimeTables;

// C for the firmware behind a display. The build must be free of errors, and have its index.
//
// Each file's first line says that it is generated. Where a file without that line is in the way,
// nothing is written. A failure names the file.

/// Writes a driver that is also an Arduino library: `resources/driver`, and what depends on the
/// project. Files that would stay the same are not touched.
Status writeDriver(const CompileResult &build, const QString &folder);

bool holdsDriver(const QString &folder);

/// The upload file as an array, for the driver's edipBurn().
Status writeUploadArray(const CompileResult &build, const QString &path);

/// The text of `edip_commands.h`: a function for each command that a host may send, under the name
/// of its CommandId.
QString driverCommands(const Model &model);

/// The project's names, its characters and its fingerprint. A kind of name that it has none of
/// gets no enum and no function.
Result<DriverProject> driverProject(const CompileResult &build);

// Its parts that depend on the runtime's tables, which are null for a project without values.
QString driverFeatures(const CompileResult &build, const RuntimeTables *tables);
void addValues(DriverProject &driver, const RuntimeTables &tables);

} // namespace edip
