#pragma once

#include "compiler/evaluation/DirectiveArguments.h"

namespace edip {

/// Carries out a `Value:` line: adds a value to `symbols`, or gives one its sample for a page.
/// Returns whether the line was good.
bool defineValue(Evaluator &evaluator, Symbols &symbols, const Statement &statement,
                 const Directive &directive);

/// For a line with an error, so that those which name its value report no more.
void defineBrokenValue(Symbols &symbols, const Statement &statement);

} // namespace edip
