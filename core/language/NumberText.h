#pragma once

#include "language/Token.h"

#include <QString>

#include <optional>

namespace edip {

/// Writes `value` in the base and with the leading zeros of the literal `model`.
QString numberLike(QStringView model, int value);

struct LineEdit {
    TextRange range;
    QString text;
};

/// Adds `step` to the literal at or just before `column`; it stops at 0. None if there is none.
std::optional<LineEdit> stepNumber(QStringView line, int column, int step);

} // namespace edip
