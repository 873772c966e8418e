#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

namespace edip {

/// Where a byte of a text has its value from.
enum class CodeOrigin : unsigned {
    Number, ///< The source gives it, and no character.
    Plain,  ///< ASCII, or without `Unicode: 1` Windows-1252.
    Table,  ///< A code table.
    Chosen, ///< The compiler. It is 0 until all texts of the project are known.
};

/// A byte of a text, and the character that it stands for.
struct CodedCharacter {
    CodedCharacter(char32_t character, int code, CodeOrigin origin)
        : character(character)
        , code(code & 0xFF)
        , origin(origin)
    {}

    bool isOpen() const { return origin == CodeOrigin::Chosen && code == 0; }
    bool isAscii() const { return origin == CodeOrigin::Plain && code < 0x80; }
    bool operator==(const CodedCharacter &) const = default;

    // Packed, since a runaway source may have many millions.
    char32_t character : 21;
    unsigned code : 8;
    CodeOrigin origin : 3;
};

using CodedText = QList<CodedCharacter>;

CodedText rawText(QByteArrayView bytes);
QByteArray codesOf(const CodedText &text);
bool hasOpenCodes(const CodedText &text);

/// As people read it. A number that is not printable ASCII is a blank.
QString readableText(const CodedText &text);

/// Strings and numbers that give it again.
QString sourceOf(const CodedText &text);

} // namespace edip
