#pragma once

#include "compiler/text/Clusters.h"

namespace edip {

enum class TextDirection { LeftToRight, RightToLeft };

/// That of its first letter. Where the page's language is written from the right, a text with any
/// such letter is too, even if it starts with a Latin name.
TextDirection directionOf(const CodedText &text, TextDirection ofPage);

/// A text without line breaks of its own, in clusters, which can be cut into lines and put into
/// the order in which a display draws. The bidirectional algorithm is FriBidi's.
class Paragraph
{
public:
    Paragraph(const CodedText &text, TextDirection direction, ClusterNumbers &numbers);

    /// What is drawn, in the order of reading.
    const CodedText &glyphs() const { return m_glyphs; }

    /// For each glyph and for the end, whether a line may start there.
    const QList<bool> &breaks() const { return m_breaks; }

    /// A line of these glyphs, from left to right.
    CodedText line(qsizetype from, qsizetype to) const;

private:
    CodedText m_glyphs;
    QList<bool> m_breaks;
    QList<signed char> m_levels; ///< An odd one runs from the right.
};

} // namespace edip
