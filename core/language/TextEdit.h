#pragma once

#include "language/Token.h"

#include <QString>

#include <vector>

namespace edip {

struct TextPosition {
    int line = 1;   ///< From 1. Past the last line is the end of the text.
    int column = 0; ///< As in a TextRange.

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const TextPosition &) const = default;
};

/// Replaces a stretch of a file. The positions are those before any edit of the same batch.
struct TextEdit {
    QString file;
    TextPosition from;
    TextPosition to;
    QString text; ///< Its '\n' become the file's own line ends.

    static TextEdit replace(const QString &file, int line, TextRange range, const QString &text)
    {
        return {file, {line, range.start}, {line, range.end}, text};
    }

    /// `lines` lacks the last line end.
    static TextEdit insertAfter(const QString &file, int line, const QString &lines);
    static TextEdit insertBefore(const QString &file, int line, const QString &lines);
    static TextEdit removeLine(const QString &file, int line);

    bool operator==(const TextEdit &) const = default;
};

/// They must not overlap. Of two at one place, the earlier one's text comes first.
using TextEdits = std::vector<TextEdit>;

/// An edit in characters from the start of the text.
struct Splice {
    qsizetype start = 0;
    qsizetype length = 0;
    QString text;
};

/// The edits that are about `file`, last first, so that they can be made one by one.
std::vector<Splice> splicesFor(const QString &file, const QString &text, const TextEdits &edits);

QString applyEdits(const QString &file, QString text, const TextEdits &edits);

/// That of the first line, or CR LF as the vendor's editor writes it.
QString lineEndOf(QStringView text);

} // namespace edip
