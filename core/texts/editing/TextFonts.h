#pragma once

#include "compiler/Compiler.h"
#include "design/SourceLines.h"

namespace edip {

/// Whether a character of the text would have no code without `Unicode: 1`.
bool needsUnicode(const CompileResult &build, const QString &text);

/// Gives each font from a typeface a second one for Chinese, Japanese and Korean, unless it has a
/// second one or stores only a few characters.
TextEdits addEastAsianTypeface(const SourceLines &lines);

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
