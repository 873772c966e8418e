#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// The text behind a build, and what may be done to it.
class SourceLines
{
public:
    explicit SourceLines(SharedResult build);

    const CompileResult &build() const { return *m_build; }
    const SharedResult &sharedBuild() const { return m_build; }

    QStringView line(const QString &file, int line) const;
    QStringView lineOf(const SourceLocation &place) const { return line(place.file, place.line); }
    QString argument(const CommandSource &source, int index) const;

    QString indentationOf(const CommandSource &source) const;

    /// The arguments after the numbers, as one stretch.
    static TextRange textRange(const CommandSource &source);

    /// Whether lines may be put next to it.
    bool canInsertAt(const SourceLocation &place) const;

    /// The line after which new ones come between a command and the macro's next, which may be
    /// null: its own, or the `Include` that it is the last command of. None if there is no such
    /// place.
    std::optional<SourceLocation> gapAfter(const CommandSource &source,
                                           const CommandSource *next) const;

    /// Puts lines into a macro, before its command `index` or at its end, indented like it.
    Result<TextEdit> insertion(const ObjectSource &macro, std::size_t index,
                               QStringList lines) const;

    /// Why changing or removing the line could change something else; empty if it cannot.
    QString lockOf(const CommandSource &source) const;

    /// The last line with anything in it.
    int lastLine(const QString &file) const;

    /// The definition of a constant that is in force at that position.
    const SourceNote *definitionAt(const SourceNote &use, ReadingPosition readAt) const;

    /// The right side of `name = expression`; none for other definitions, and in stock files.
    std::optional<TextRange> assignedRange(const SourceNote &definition) const;

    /// Empty unless the argument is one constant and no more.
    QString constantIn(const CommandSource &source, int argument) const;

    /// Of the constants in a part of a command's line.
    std::vector<SourceNote> usesIn(const CommandSource &source, TextRange range) const;

    /// A value for a parameter, by name if the project has a fitting constant at that place.
    QString spell(const Parameter &parameter, int value, ReadingPosition readAt) const;

    /// A whole command that has only numbers, likewise.
    QString spell(const Command &command, ReadingPosition readAt) const;

private:
    struct File {
        QList<QStringView> lines;
        std::vector<int> uses; ///< How many commands and objects each line has made.
    };

    SharedResult m_build;
    QHash<QString, File> m_files;
};

} // namespace edip
