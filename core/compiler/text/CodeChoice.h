#pragma once

#include "compiler/report/Reporter.h"
#include "compiler/text/CharacterCodes.h"
#include "compiler/text/TextSurvey.h"

#include <array>

namespace edip {

/// What is settled before the compiler chooses.
struct GivenCodes {
    CharactersByCode named;  ///< By code tables. Hosts send these, so no other character gets one.
    CharactersByCode pinned; ///< Of characters that were used as numbers; they hold on all pages.
    std::vector<CodedText> constants; ///< A host may send them: they get codes if there is room.
    std::optional<Shaper> shaper;     ///< That has shaped the surveyed texts.
};

struct CodeChoice {
    CharacterCodes codes;
    PageSet pages;
    std::array<CharactersByCode, MaxPages> used; ///< What may be drawn on each page, beyond ASCII.
    CharactersByCode named;                      ///< Without the codes that texts give as numbers.
};

/// Gives each open character of the surveyed texts its code, and reports a page that has too many.
CodeChoice chooseCodes(const TextSurvey &survey, const GivenCodes &given, Reporter &reporter);

} // namespace edip
