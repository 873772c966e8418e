#pragma once

#include "device/Result.h"
#include "formats/fonts/CodePages.h"
#include "language/CodedText.h"

#include <QHash>

#include <set>

namespace edip {

/// What the codes beyond ASCII stand for in a finished build.
struct CharacterCodes {
    /// By page. Pages share the table of page 0 as long as it has room.
    std::map<int, CharactersByCode> tables;

    const CharactersByCode &onPage(int page) const;

    /// Gives the open characters their codes. Fails for one that has none on that page.
    Result<CodedText> bind(CodedText text, int page) const;

    /// The same for the first page that has them all.
    Result<CodedText> bindOnAnyPage(const CodedText &text) const;
};

/// The character's code in `table`, which gets one for it unless all are taken or `reserved`.
///
/// The first choice is its code in the display's ROM, so that it shows in the terminal too. The
/// next goes by its code point, so that a new character seldom moves the others.
std::optional<int> claimCode(char32_t character, CharactersByCode &table,
                             const std::set<int> &reserved = {});

/// Gives some characters other codes than Windows-1252 does.
using CodeTable = QHash<QChar, char>;

enum class TextMode {
    Vendor,  ///< What no code table names has its code of Windows-1252, or none.
    Unicode, ///< The compiler chooses those codes; blanks are plain, and the invisible is dropped.
};

/// Leaves a character open if it has no code yet.
CodedText encodeString(const QString &string, const CodeTable &table, TextMode mode);

} // namespace edip
