#pragma once

#include "design/Design.h"

namespace edip {

/// The refusal of a gesture whose own lines would not compile, as opposed to one that a gesture
/// decides on. `error` is the compiler's.
Failure faultyLine(const QString &error);

/// A command that can be written anywhere: it keeps its spelling wherever its constants have the
/// values that they had, and otherwise falls back to numbers.
class PortableLine
{
public:
    PortableLine(const SourceLines &lines, const CommandSource &source);

    /// A new line. `spellings` are for its arguments; a number without one is spelt by name where
    /// the project has one.
    PortableLine(const SourceLines &lines, const Command &command,
                 const QStringList &spellings = {});

    const Command &command() const { return m_command; }

    /// A coordinate keeps its expression, with an offset.
    void setNumber(int argument, int value);

    void setComment(const QString &comment) { m_comment = comment; }

    /// For an argument that is no coordinate, or for the whole text.
    void respell(int argument, const QString &source)
    {
        m_parts.at(argument) = {m_parts.at(argument).before, source};
    }

    /// With its comment, and without its indentation.
    QString text(const SourceLines &lines, ReadingPosition readAt) const;

    /// What it wants in force. For the rest it takes what it finds.
    Styles styles;

    bool startsParagraph = false;
    QStringList commentsAbove; ///< Each a line, with its semicolon.

private:
    /// A number, or all the arguments of the text.
    struct Part {
        QString before; ///< The name, or the separator.
        QString text;
        std::vector<SourceNote> constants;
        QString outside; ///< For a line of a part: with the arguments in place of its parameters.
        int shift = 0;   ///< Of a coordinate, since it was read.
    };

    Command m_command;
    QString m_part;  ///< That it is a line of.
    QPoint m_origin; ///< That its coordinates are written from.
    CodedText m_text;
    std::vector<Part> m_parts;
    QString m_rest;
    QString m_comment;
};

} // namespace edip
