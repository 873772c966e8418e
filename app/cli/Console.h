#pragma once

#include "compiler/report/Diagnostic.h"
#include "device/Result.h"

namespace edip::cli {

enum class ExitCode { Success = 0, Fault = 1, Usage = 2 };

/// libpng and libtiff write to `stderr` themselves, between our diagnostics. This takes that stream
/// from them, where the C library allows it. Call it before any thread starts.
void silenceLibraries();

void print(const QString &line);
void printError(const QString &line);
void report(const Diagnostic &diagnostic);

/// Prints what a display has sent to its host, if anything.
void printReplies(const QByteArray &replies);

/// Reports an error about a whole file or port.
ExitCode fail(const QString &place, const QString &message);

/// The exit code for a subcommand's last status. A failure is reported as by fail().
ExitCode conclude(const QString &place, const Status &status);

} // namespace edip::cli
