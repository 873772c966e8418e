#pragma once

#include "compiler/evaluation/Evaluator.h"
#include "device/Command.h"

namespace edip {

struct AssembledCommand {
    Command command;
    CodedText text; ///< Its data, with the characters. Open ones are 0 in the command.
};

/// Looks a command, or a keyword that stands among commands, up in the command table and evaluates
/// its arguments.
std::optional<AssembledCommand> assembleCommand(Evaluator &evaluator, const Statement &statement);

} // namespace edip
