#pragma once

#include "compiler/report/SourceMap.h"
#include "formats/flash/FlashImage.h"

#include <bitset>
#include <set>

namespace edip {

constexpr int MaxPages = 16;
using PageSet = std::bitset<MaxPages>;

/// Characters that the source asks for without drawing them.
struct DeclaredText {
    CodedText text;
    SourceLocation place;
    int page = 0;          ///< 0 is for all pages.
    bool isShaped = false; ///< It is words that are drawn, and no list of characters.
};

/// A text with more than ASCII. It points into what was surveyed.
struct TextUse {
    CodedText *text = nullptr;
    QByteArray *codes = nullptr; ///< Of a command.
    const SourceLocation *place = nullptr;
    PageSet pages; ///< Where it may be drawn: one page, or page 0 and those that fall back on it.
};

struct TextSurvey {
    std::vector<TextUse> uses;
    PageSet pages;          ///< That have objects, or are selected.
    std::set<int> rawCodes; ///< That texts give as numbers, and so mean a font's own glyph.
    std::bitset<128> asciiInUse;
};

TextSurvey surveyTexts(SourceMap &project, std::vector<DeclaredText> &declared);

/// What `#ST` is given anywhere, but for 0.
std::set<int> stringCodesOf(const SourceMap &project);

/// How many items a menu key has, with those in the stored strings that it names. It is 0 for any
/// other command.
int menuItemCount(const Command &command, const std::set<int> &stringCodes,
                  const FlashImage &image);

} // namespace edip
