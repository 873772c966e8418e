#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// What a user must know before a change of the texts adds `Unicode: 1` to a project with fonts.
/// The compiler then matches the fonts to the project's texts, but it cannot see those that the
/// firmware sends.
struct Recoding {
    QString consequence; ///< Without a capital or a full stop, as in a diagnostic.
    QStringList fonts;   ///< A line for each in which codes get other glyphs at once.
    QString remedy;      ///< Also without a capital or a full stop.
};

/// Compares the builds before and after the change. None if the fonts are not re-coded by it.
std::optional<Recoding> findRecoding(const CompileResult &before, const CompileResult &after);

} // namespace edip
