#include "design/ProjectLines.h"

#include "formats/TextFile.h"
#include "language/Parser.h"

#include <algorithm>

namespace edip {

ProjectLines::ProjectLines(const CompileResult &build)
    : m_build(build)
{
    for (auto file = build.sourceTexts.begin(); file != build.sourceTexts.end(); ++file)
        m_lines[file.key()] = splitLines(file.value());
    const QString main = mainFile();
    for (const SourceNote &note : build.index.notes()) {
        if (note.location.file == main)
            m_notesOfMainFile.push_back(&note - build.index.notes().data());
        if (note.kind != SourceNote::Kind::Definition)
            continue;
        Constant &constant = (note.string ? m_strings : m_numbers)[note.text.toUpper()];
        if (!constant.first)
            constant.first = &note;
        else if (constant.first->value != note.value || constant.first->string != note.string)
            constant.varies = true;
    }
}

QStringView ProjectLines::line(const QString &file, int number) const
{
    return m_lines.value(file).value(number - 1);
}

Statement ProjectLines::statementAt(const QString &file, int number) const
{
    return parseLine(line(file, number));
}

Statement ProjectLines::statementAt(const SourceLocation &location) const
{
    return statementAt(location.file, location.line);
}

QString ProjectLines::textAt(const SourceLocation &location) const
{
    return line(location.file, location.line)
        .mid(location.range.start, location.range.length())
        .toString();
}

std::optional<ReadLine> ProjectLines::fixedNumber(const QString &name) const
{
    const Constant constant = m_numbers.value(name.toUpper());
    if (!constant.first || constant.varies)
        return std::nullopt;
    const SourceLocation &place = constant.first->location;
    return ReadLine{place.file, place.line, m_build.index.positionAfter(*constant.first)};
}

bool ProjectLines::isFixed(const Expression &expression) const
{
    switch (expression.kind) {
    case Expression::Kind::Number:
    case Expression::Kind::String:
    case Expression::Kind::Bytes: return true;
    case Expression::Kind::Constant: return fixedNumber(expression.text).has_value();
    case Expression::Kind::StringConstant: {
        const Constant constant = m_strings.value(expression.text.toUpper());
        return constant.first && !constant.varies;
    }
    default: return false;
    }
}

QString ProjectLines::constantIn(const Expression &expression) const
{
    return expression.kind == Expression::Kind::Constant && isFixed(expression) ? expression.text
                                                                                : QString();
}

QString ProjectLines::spell(const QString &constant, int value, ReadingPosition readAt) const
{
    const std::optional<ReadLine> definition = fixedNumber(constant);
    return definition && definition->readAt <= readAt ? constant : QString::number(value);
}

int ProjectLines::mainLineOf(const ReadLine &place) const
{
    if (place.file == mainFile())
        return place.line;
    const auto later = std::ranges::lower_bound(m_notesOfMainFile, place.readAt.notes);
    return later == m_notesOfMainFile.begin()
               ? 1
               : m_build.index.notes()[*std::prev(later)].location.line;
}

/// Lines without constants or files leave no notes.
bool ProjectLines::precedes(const ReadLine &one, const ReadLine &other) const
{
    if (one.readAt != other.readAt)
        return one.readAt < other.readAt;
    return one.file == other.file ? one.line < other.line : mainLineOf(one) < mainLineOf(other);
}

QString UnusedConstants::take(const QString &stem, const QString &ending)
{
    int &count = m_counts[(stem + ' ' + ending).toUpper()];
    QString name;
    do {
        name = stem + (++count > 1 ? QString::number(count) : QString()) + ending;
    } while (m_build.symbols.numbers.find(name) || m_taken.contains(name.toUpper()));
    m_taken.insert(name.toUpper());
    return name;
}

} // namespace edip
