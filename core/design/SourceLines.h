#pragma once

#include "compiler/Compiler.h"
#include "language/Syntax.h"

namespace edip {

/// Letter case does not count in the names of the language.
bool isSameName(QStringView one, QStringView other);

/// "RoomTemperature" for "room temperature". Empty if it has no letter to start with.
QString nameFrom(const QString &words);

/// A line, and when the build has read it.
struct ReadLine {
    QString file;
    int line = 0;
    ReadingPosition readAt;

    static ReadLine of(const ObjectSource &object)
    {
        return {object.definition.file, object.definition.line, object.readAt};
    }

    static ReadLine of(const CommandSource &command)
    {
        return {command.location.file, command.location.line, command.readAt};
    }

    bool operator==(const ReadLine &) const = default;
};

/// The text behind a build: its lines, and what the constants in them mean. The build must have
/// kept its index, and must outlive this.
class SourceLines
{
public:
    explicit SourceLines(const CompileResult &build);

    const CompileResult &build() const { return m_build; }
    QString mainFile() const { return m_build.sourceFiles.value(0); }

    /// Empty if there is no such line.
    QStringView line(const QString &file, int line) const { return linesOf(file).value(line - 1); }
    QList<QStringView> linesOf(const QString &file) const;
    QStringView lineOf(const SourceLocation &place) const { return line(place.file, place.line); }
    Statement statementAt(const QString &file, int line) const;
    Statement statementAt(const SourceLocation &place) const
    {
        return statementAt(place.file, place.line);
    }
    QString textAt(const SourceLocation &place) const;
    QString argument(const CommandSource &source, int index) const;

    QString indentationOf(const CommandSource &source) const;
    /// What most commands of a file are indented with, which may be nothing. A file without
    /// commands follows the rest of the project, and a project without any gets four blanks.
    QString usualIndentation(const QString &file) const;

    /// The arguments after the numbers, as one stretch.
    static TextRange textRange(const CommandSource &source);
    QString textArgument(const CommandSource &source) const;

    /// Whether lines may be put next to it.
    bool canInsertAt(const SourceLocation &place) const;

    /// Why changing or removing the line could change something else; empty if it cannot.
    QString lockOf(const CommandSource &source) const;

    /// The last line with anything in it.
    int lastLine(const QString &file) const;

    /// The line of the main file that is this one, or includes it.
    int mainLineOf(const ReadLine &place) const;

    /// Whether the build has surely read `one` earlier.
    bool precedes(const ReadLine &one, const ReadLine &other) const;

    /// The definition of a constant that is in force at a position; null if there is none.
    const SourceNote *definitionAt(const SourceNote &use, ReadingPosition position) const;
    const SourceNote *definitionOf(const QString &number,
                                   ReadingPosition position = ReadingPosition::end()) const;

    /// Where a number constant that only ever has one value is first defined.
    std::optional<ReadLine> fixedNumber(const QString &name) const;

    /// Whether the expression is a literal, or a constant that only ever has one value.
    bool isFixed(const Expression &expression) const;

    /// The name, if the expression is just such a number constant.
    QString constantIn(const Expression &expression) const;

    /// The right side of `name = expression`; none for other definitions, and in stock files.
    std::optional<TextRange> assignedRange(const SourceNote &definition) const;

    /// The innermost placing whose lines are being read there; null if there is none.
    const Placing *placingAt(ReadingPosition position) const;

    /// A stretch of a line that was read at `readAt`, with the arguments in place of any
    /// parameters.
    QString withArguments(const SourceLocation &place, ReadingPosition readAt) const;

    /// Of the constants in a part of a command's line.
    std::vector<SourceNote> usesIn(const CommandSource &source, TextRange range) const;

    /// A value for a parameter, by name if the project has a fitting constant at that place.
    QString spell(const CommandSpec &command, int parameter, int value,
                  ReadingPosition readAt) const;

    /// `constant` if it has the value there, or else the value in digits.
    QString spell(const QString &constant, int value, ReadingPosition readAt) const;

private:
    struct File {
        QList<QStringView> lines;
        std::vector<int> uses; ///< How many commands and objects each line has made.
    };

    struct Constant {
        std::vector<const SourceNote *> definitions;
        bool varies = false;
    };

    const CompileResult &m_build;
    QHash<QString, File> m_files;
    QHash<QString, Constant> m_numbers; ///< By their names in upper case, as are the strings.
    QHash<QString, Constant> m_strings;
    std::vector<ReadLine> m_notesOfMainFile;
    std::vector<const Placing *> m_placings; ///< By their starts.
};

} // namespace edip
