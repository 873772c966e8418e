#include "export/texts/ProjectLines.h"

#include "formats/TextFile.h"
#include "language/Parser.h"

namespace edip {

ProjectLines::ProjectLines(const CompileResult &build)
    : m_build(build)
{
    for (auto file = build.sourceTexts.begin(); file != build.sourceTexts.end(); ++file)
        m_lines[file.key()] = splitLines(file.value());
    for (const SourceNote &note : build.index.notes()) {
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
    return ReadLine{place.file, place.line,
                    std::size_t(constant.first - m_build.index.notes().data()) + 1};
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

QString ProjectLines::spell(const QString &constant, int value, std::size_t order) const
{
    const std::optional<ReadLine> definition = fixedNumber(constant);
    return definition && definition->order <= order ? constant : QString::number(value);
}

int ProjectLines::mainLineOf(const ReadLine &place) const
{
    const QString main = mainFile();
    if (place.file == main)
        return place.line;
    const std::vector<SourceNote> &notes = m_build.index.notes();
    for (std::size_t i = std::min(place.order, notes.size()); i > 0; --i) {
        if (notes[i - 1].location.file == main)
            return notes[i - 1].location.line;
    }
    return 1;
}

/// Lines without constants or files leave no notes.
bool ProjectLines::precedes(const ReadLine &one, const ReadLine &other) const
{
    if (one.order != other.order)
        return one.order < other.order;
    return one.file == other.file ? one.line < other.line : mainLineOf(one) < mainLineOf(other);
}

QString unusedConstant(const CompileResult &build, const QString &stem, const QString &ending,
                       const QStringList &taken)
{
    QString name = stem + ending;
    for (int count = 2;
         build.symbols.numbers.find(name) || taken.contains(name, Qt::CaseInsensitive); ++count)
        name = stem + QString::number(count) + ending;
    return name;
}

} // namespace edip
