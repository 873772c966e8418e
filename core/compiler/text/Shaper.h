#pragma once

#include "compiler/text/Paragraph.h"
#include "device/CommandId.h"

#include <set>

namespace edip {

/// Turns a project's texts, as they are written and read, into the glyphs that a display has to
/// draw from left to right. That is what `Shaping: 1` does.
struct Shaper {
    std::set<int> rightToLeftPages;
    std::set<int> stringCodes;
    ClusterNumbers clusters; ///< All that it has met.

    /// Whether shaping could change it.
    static bool concerns(const CodedText &text);

    /// Whether the command's text is drawn by the display as a whole. What is typed, printed or
    /// sent is not.
    static bool shapes(CommandId id);

    TextDirection directionOn(int page, const CodedText &text) const;

    /// Each line by itself. The first `fixed` characters stay where they are, and so do blanks at
    /// the ends of a line, and the numbers of strings.
    CodedText shape(const CodedText &text, int page, qsizetype fixed = 0);

    /// One line, which may end in the sign that ends it.
    CodedText shapeLine(const CodedText &line, TextDirection direction);

    /// As shape(), for the text of a command, whose first letters may steer it.
    CodedText shapeFor(CommandId id, const CodedText &text, int page);
};

/// Parted at each of `separators` that no backslash protects. Each part but the last ends in one.
std::vector<CodedText> splitAfter(const CodedText &text, QByteArrayView separators);

} // namespace edip
