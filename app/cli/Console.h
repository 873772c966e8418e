#pragma once

#include "compiler/report/Diagnostic.h"

namespace edip::cli {

enum class ExitCode { Success = 0, Fault = 1, Usage = 2 };

/// libpng and libtiff write to `stderr` themselves, between our diagnostics. This takes that stream
/// from them, where the C library allows it. Call it before any thread starts.
void silenceLibraries();

void print(const QString &line);
void printError(const QString &line);
void report(const Diagnostic &diagnostic);

/// Reports an error about a whole file or port.
ExitCode fail(const QString &place, const QString &message);

} // namespace edip::cli
