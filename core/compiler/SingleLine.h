#pragma once

#include "compiler/evaluation/CommandAssembler.h"
#include "compiler/evaluation/Symbols.h"
#include "device/Model.h"
#include "language/Syntax.h"

namespace edip {

// Source text that is not part of a file: from a script, or from the command line.

struct AssembledLine {
    AssembledCommand assembled;
    std::optional<SyntaxError> error;

    /// In binary. Fails for a character that has no code on that page.
    Result<QByteArray> bytesOnPage(const CharacterCodes &codes, int page) const;
};

/// One command, such as `#ZL 0,0,"Hi"`.
AssembledLine assembleLine(const Model &model, QStringView line, Symbols &symbols);

/// Takes `NAME=VALUE` as `-D` gives it. A value in double quotes makes a string constant.
std::optional<SyntaxError> defineConstant(const QString &definition, Symbols &symbols);

} // namespace edip
