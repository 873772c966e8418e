#pragma once

#include <string>

namespace edip {

/// Characters that are drawn as one glyph of a display's font: a letter with its marks, a syllable
/// of an Indic script, or one of the forms of an Arabic letter. It is the same in every typeface.
struct Cluster {
    std::u32string text; ///< In the order of reading.
    bool joinsPrevious = false;
    bool joinsNext = false;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const Cluster &) const = default;
};

// These stand for empty glyphs of a fixed width, with which a line is pushed to the right.
constexpr char32_t NarrowFiller = U'\u200A';
constexpr char32_t WideFiller = U'\u2003';

} // namespace edip
