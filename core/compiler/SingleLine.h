#pragma once

#include "compiler/evaluation/Symbols.h"
#include "device/Model.h"
#include "language/Syntax.h"

namespace edip {

// Source text that is not part of a file: from a script, or from the command line.

struct AssembledLine {
    QByteArray bytes;
    std::optional<SyntaxError> error;
};

/// One command, such as `#ZL 0,0,"Hi"`, in binary.
AssembledLine assembleLine(const Model &model, QStringView line, Symbols &symbols);

/// Takes `NAME=VALUE` as `-D` gives it. A value in double quotes makes a string constant.
std::optional<SyntaxError> defineConstant(const QString &definition, Symbols &symbols);

} // namespace edip
