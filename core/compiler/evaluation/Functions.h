#pragma once

#include "compiler/evaluation/Evaluator.h"

namespace edip {

/// MIN(1, 2), PICTURE_W(3) and the like.
std::optional<int> callFunction(Evaluator &evaluator, const Expression &call);

/// !STR(5, 3)! and the like.
std::optional<QByteArray> callStringFunction(Evaluator &evaluator, const Expression &call);

/// Without those for strings.
QStringList functionNames();

} // namespace edip
