#pragma once

#include "compiler/text/Shaper.h"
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

    // Of a project with `Shaping: 1`.
    bool isShaping = false;
    Shaper shaper;
    std::map<int, CharactersByCode> clusterTables; ///< The codes of clusters, for each of `tables`.

    const CharactersByCode &onPage(int page) const;

    /// Gives the open characters of a text as it is written their codes. Fails for one that has
    /// none on that page.
    Result<CodedText> bind(const CodedText &text, int page,
                           CommandId command = CommandId::DrawTextLeft) const;

    /// The same for a text that is shaped already, or needs no shaping. `clusters` are its own.
    Result<CodedText> bindGlyphs(CodedText text, int page, const ClusterNumbers &clusters) const;

    /// The same for one character, on the first page that has it.
    Result<CodedText> bindOnAnyPage(CodedCharacter character) const;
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
    Shaped,  ///< The same, but what steers the shaping stays until that is done.
};

/// Leaves a character open if it has no code yet.
CodedText encodeString(const QString &string, const CodeTable &table, TextMode mode);

} // namespace edip
