#pragma once

#include "cli/Arguments.h"
#include "cli/Link.h"

namespace edip::cli {

ExitCode build(Arguments &arguments);
ExitCode exportForHost(Arguments &arguments);
ExitCode exchangeTexts(Arguments &arguments);
ExitCode listCommands(Arguments &arguments);

ExitCode inspect(Arguments &arguments);
ExitCode decompile(Arguments &arguments);

ExitCode run(Arguments &arguments);
ExitCode serve(Arguments &arguments);

ExitCode burn(Arguments &arguments);
ExitCode calibrate(Arguments &arguments);
ExitCode rescue(Arguments &arguments);
ExitCode check(Arguments &arguments);
ExitCode listPorts(Arguments &arguments);
ExitCode identify(Arguments &arguments);
ExitCode hardcopy(Arguments &arguments);
ExitCode tryOut(Arguments &arguments);
ExitCode monitor(Arguments &arguments);

/// Picks the subcommand. `words` starts with the program's name.
ExitCode dispatch(const QStringList &words);

/// Calibrates the display, and prints and stores what that finds, also after a failure. Returns all
/// that is known then.
Result<MeasuredLayout> calibrateAndKeep(const Link &link);

} // namespace edip::cli
