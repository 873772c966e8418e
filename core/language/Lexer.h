#pragma once

#include "language/Token.h"

#include <vector>

namespace edip {

/// Cuts one line into tokens; the last is always End. Nothing in the language spans lines.
std::vector<Token> tokenize(QStringView line);

/// The letters of a Command token, without '#' and blanks.
QByteArray commandLetters(const Token &token);

} // namespace edip
