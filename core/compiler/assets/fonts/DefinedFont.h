#pragma once

#include "compiler/report/Diagnostic.h"
#include "device/ObjectKind.h"

#include <map>
#include <memory>

namespace edip {

class Repertoire;

/// A `Font:` or `WinFont:` line that was carried out.
struct DefinedFont {
    std::shared_ptr<const Repertoire> repertoire;
    SourceLocation line;
    bool isFitted = false; ///< Its glyphs follow the project's texts.

    // Of an outline font.
    bool hasSecondFile = false;
    std::optional<TextRange> namedCharacters;
};

using DefinedFonts = std::map<ObjectKey, DefinedFont>;

} // namespace edip
