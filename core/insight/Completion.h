#pragma once

#include "compiler/Compiler.h"

#include <QRgb>

namespace edip {

struct Completion {
    QString text;
    QString detail;
    std::optional<QRgb> colour;
    std::optional<ObjectKey> object;
};

struct Completions {
    TextRange range; ///< What a completion replaces.
    std::vector<Completion> items;
    bool suitsParameter = false; ///< The first items are the project's fonts, colours or the like.
};

/// What could stand at a column of an unfinished line in `file`. `build` may be of an older text.
Completions completionsAt(const CompileResult &build, const Model &model, const QString &file,
                          const QString &line, int column);

} // namespace edip
