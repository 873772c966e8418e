#pragma once

#include "compiler/Compiler.h"
#include "language/Syntax.h"

#include <QSet>

namespace edip {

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

/// The source of a build, for many questions in a row. The build must have kept its index, and
/// must outlive this.
class ProjectLines
{
public:
    explicit ProjectLines(const CompileResult &build);

    const CompileResult &build() const { return m_build; }
    QString mainFile() const { return m_build.sourceFiles.value(0); }

    int lineCount(const QString &file) const { return int(m_lines.value(file).size()); }
    QStringView line(const QString &file, int number) const;
    Statement statementAt(const QString &file, int number) const;
    Statement statementAt(const SourceLocation &location) const;
    QString textAt(const SourceLocation &location) const;

    /// Where a number constant that has only ever one value is first defined.
    std::optional<ReadLine> fixedNumber(const QString &name) const;

    /// Whether the expression is a literal, or a constant that has only ever one value.
    bool isFixed(const Expression &expression) const;

    /// The name, if the expression is just such a number constant.
    QString constantIn(const Expression &expression) const;

    /// `constant` if it is defined by then, or else the value in digits.
    QString spell(const QString &constant, int value, ReadingPosition readAt) const;

    /// The line of the main file that is this one, or includes it.
    int mainLineOf(const ReadLine &place) const;

    /// Whether the build has surely read `one` earlier.
    bool precedes(const ReadLine &one, const ReadLine &other) const;

private:
    struct Constant {
        const SourceNote *first = nullptr;
        bool varies = false;
    };

    const CompileResult &m_build;
    QHash<QString, QList<QStringView>> m_lines;
    QHash<QString, Constant> m_numbers;
    QHash<QString, Constant> m_strings;
    std::vector<std::size_t> m_notesOfMainFile; ///< Their places in the source index.
};

/// Gives names for new constants, each of them once.
class UnusedConstants
{
public:
    explicit UnusedConstants(const CompileResult &build)
        : m_build(build)
    {}

    /// `stem` + `ending`, with a count between them if that name is taken.
    QString take(const QString &stem, const QString &ending);

private:
    const CompileResult &m_build;
    QSet<QString> m_taken;        ///< In upper case, as are the keys below.
    QHash<QString, int> m_counts; ///< The last that was tried, by stem and ending.
};

} // namespace edip
