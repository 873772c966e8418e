#pragma once

#include "compiler/evaluation/Evaluator.h"
#include "device/Command.h"

namespace edip {

/// Looks a command statement up in the command table and evaluates its arguments.
std::optional<Command> assembleCommand(Evaluator &evaluator, const Statement &statement);

} // namespace edip
