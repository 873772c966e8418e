#pragma once

#include <QString>

namespace edip {

/// Characters of one line, counted from 0 in UTF-16 units.
struct TextRange {
    int start = 0;
    int end = 0; ///< One past the last character.

    int length() const { return end - start; }
    bool operator==(const TextRange &) const = default;
};

enum class TokenKind {
    Command,   ///< #ZL
    ModelName, ///< eDIP240-7
    Name,
    Number,    ///< 163, $A3, %10100011
    String,    ///< "text" or 'text'
    HexString, ///< {2D78}
    FileName,  ///< <fonts.kmi>
    Operator,  ///< Also commas, colons and brackets.
    Comment,
    Unclosed, ///< A string or file name that lacks its end.
    Invalid,
    End,
};

struct Token {
    TokenKind kind = TokenKind::End;
    TextRange range;
    QStringView text; ///< Points into the line.

    bool is(QStringView symbol) const { return kind == TokenKind::Operator && text == symbol; }

    /// A string or file name without its delimiters.
    QStringView inside() const { return text.sliced(1, text.size() - 2); }
};

} // namespace edip
