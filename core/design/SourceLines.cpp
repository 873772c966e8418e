#include "design/SourceLines.h"

#include "compiler/sources/StockLibrary.h"
#include "design/NumberNames.h"
#include "device/Tr.h"
#include "formats/TextFile.h"
#include "insight/Choices.h"
#include "language/ExpressionParser.h"
#include "language/Lexer.h"
#include "language/Parser.h"

namespace edip {

bool isSameName(QStringView one, QStringView other)
{
    return one.compare(other, Qt::CaseInsensitive) == 0;
}

QString nameFrom(const QString &words)
{
    QString name;
    bool startsWord = true;
    for (const QChar each : words) {
        const bool belongs = each.isLetter() || each == '_' || (each.isDigit() && !name.isEmpty());
        if (belongs)
            name += startsWord ? each.toUpper() : each;
        startsWord = !belongs;
    }
    return name;
}

SourceLines::SourceLines(const CompileResult &build)
    : m_build(build)
{
    for (const auto &[path, text] : m_build.sourceTexts.asKeyValueRange()) {
        File file{splitLines(text)};
        file.uses.resize(file.lines.size() + 1);
        m_files.insert(path, file);
    }
    for (const auto &[key, object] : m_build.sourceMap) {
        if (object.placing) { // A change of a part is meant for all its placings.
            m_placings.push_back(&*object.placing);
            continue;
        }
        ++m_files[object.definition.file].uses.at(object.definition.line);
        for (const CommandSource &source : object.body())
            ++m_files[source.location.file].uses.at(source.location.line);
    }
    std::ranges::sort(m_placings, {}, &Placing::start);
    const QString main = mainFile();
    for (const SourceNote &note : build.index.notes()) {
        if (note.location.file == main)
            m_notesOfMainFile.push_back(
                {main, note.location.line, build.index.positionAfter(note)});
        if (note.kind != SourceNote::Kind::Definition)
            continue;
        auto &[definitions, varies] = (note.string ? m_strings : m_numbers)[note.text.toUpper()];
        definitions.push_back(&note);
        varies =
            varies || definitions[0]->value != note.value || definitions[0]->string != note.string;
    }
}

QList<QStringView> SourceLines::linesOf(const QString &file) const
{
    const auto found = m_files.constFind(file);
    return found == m_files.cend() ? QList<QStringView>() : found->lines;
}

Statement SourceLines::statementAt(const QString &file, int line) const
{
    return parseLine(this->line(file, line));
}

QString SourceLines::textAt(const SourceLocation &place) const
{
    return lineOf(place).mid(place.range.start, place.range.length()).toString();
}

QString SourceLines::textArgument(const CommandSource &source) const
{
    return textAt({source.location.file, source.location.line, textRange(source)});
}

QString SourceLines::argument(const CommandSource &source, int index) const
{
    return textAt({source.location.file, source.location.line, source.arguments.at(index)});
}

TextRange SourceLines::textRange(const CommandSource &source)
{
    const std::size_t first = source.command.numbers.size();
    const int end =
        source.arguments.empty() ? source.location.range.end : source.arguments.back().end;
    return {first < source.arguments.size() ? source.arguments[first].start : end, end};
}

bool SourceLines::canInsertAt(const SourceLocation &place) const
{
    return !isStockFile(place.file) && m_files.constFind(place.file)->uses.at(place.line) <= 1;
}

QString SourceLines::lockOf(const CommandSource &source) const
{
    if (isStockFile(source.location.file))
        return Tr::tr("its line is in the stock library");
    if (!canInsertAt(source.location))
        return Tr::tr("its line is included more than once");
    for (const Token &token : tokenize(lineOf(source.location))) {
        if (ExpressionParser::isStep(token) || ExpressionParser::isAssignment(token))
            return Tr::tr("its line changes a constant with %1").arg(token.text);
        if (token.kind == TokenKind::Name
            && token.text.compare(u"RANDOM", Qt::CaseInsensitive) == 0)
            return Tr::tr("its line draws a random number");
    }
    return {};
}

int SourceLines::lastLine(const QString &file) const
{
    const QList<QStringView> &lines = m_files.constFind(file)->lines;
    int last = static_cast<int>(lines.size());
    while (last > 1 && tokenize(lines[last - 1]).size() == 1)
        --last;
    return last;
}

const SourceNote *SourceLines::definitionAt(const SourceNote &use, ReadingPosition position) const
{
    const QHash<QString, Constant> &constants = use.string ? m_strings : m_numbers;
    const auto constant = constants.constFind(use.text.toUpper());
    if (constant == constants.cend())
        return nullptr;
    const auto later =
        std::ranges::partition_point(constant->definitions, [&](const SourceNote *each) {
            return m_build.index.positionAfter(*each) <= position;
        });
    return later == constant->definitions.begin() ? nullptr : *std::prev(later);
}

const SourceNote *SourceLines::definitionOf(const QString &number, ReadingPosition position) const
{
    return definitionAt({.text = number}, position);
}

std::optional<ReadLine> SourceLines::fixedNumber(const QString &name) const
{
    const auto constant = m_numbers.constFind(name.toUpper());
    if (constant == m_numbers.cend() || constant->varies)
        return std::nullopt;
    const SourceNote &first = *constant->definitions.front();
    return ReadLine{first.location.file, first.location.line, m_build.index.positionAfter(first)};
}

bool SourceLines::isFixed(const Expression &expression) const
{
    switch (expression.kind) {
    case Expression::Kind::Number:
    case Expression::Kind::String:
    case Expression::Kind::Bytes: return true;
    case Expression::Kind::Constant: return fixedNumber(expression.text).has_value();
    case Expression::Kind::StringConstant: {
        const auto constant = m_strings.constFind(expression.text.toUpper());
        return constant != m_strings.cend() && !constant->varies;
    }
    default: return false;
    }
}

QString SourceLines::constantIn(const Expression &expression) const
{
    return expression.kind == Expression::Kind::Constant && isFixed(expression) ? expression.text
                                                                                : QString();
}

int SourceLines::mainLineOf(const ReadLine &place) const
{
    if (place.file == mainFile())
        return place.line;
    const auto later =
        std::ranges::upper_bound(m_notesOfMainFile, place.readAt, {}, &ReadLine::readAt);
    return later == m_notesOfMainFile.begin() ? 1 : std::prev(later)->line;
}

/// Lines without constants or files leave no notes.
bool SourceLines::precedes(const ReadLine &one, const ReadLine &other) const
{
    if (one.readAt != other.readAt)
        return one.readAt < other.readAt;
    return one.file == other.file ? one.line < other.line : mainLineOf(one) < mainLineOf(other);
}

std::optional<TextRange> SourceLines::assignedRange(const SourceNote &definition) const
{
    const Statement statement = parseLine(lineOf(definition.location));
    if (isStockFile(definition.location.file) || statement.kind != Statement::Kind::Calculation
        || statement.nameRange != definition.location.range)
        return std::nullopt;
    const Expression &whole = statement.arguments.front();
    const bool isPlain = whole.kind == Expression::Kind::Assignment && whole.op == Operator::None;
    return isPlain ? std::optional(whole.operands[1].range) : std::nullopt;
}

const Placing *SourceLines::placingAt(ReadingPosition position) const
{
    const auto later = std::ranges::lower_bound(m_placings, position, {}, &Placing::start);
    const Placing *placing = later == m_placings.begin() ? nullptr : *std::prev(later);
    while (placing && placing->end <= position) {
        const std::optional<Placing> *outer =
            placing->caller ? &m_build.sourceMap.at(placing->caller->macro).placing : nullptr;
        placing = outer && *outer ? &**outer : nullptr;
    }
    return placing;
}

QString SourceLines::withArguments(const SourceLocation &place, ReadingPosition readAt) const
{
    QString text = textAt(place);
    const Placing *own = placingAt(readAt);
    if (!own || !own->caller)
        return text;
    const CommandSource &call =
        m_build.sourceMap.at(own->caller->macro).commands.at(own->caller->index);
    const std::span<const SourceNote> notes = m_build.index.notesOfLine(place, readAt);
    int end = place.range.end; // A name that is both a constant and a value has two notes.
    for (auto note = notes.rbegin(); note != notes.rend(); ++note) {
        const TextRange range = note->location.range;
        if (note->kind != SourceNote::Kind::ParameterUse || range.start < place.range.start
            || range.end > end)
            continue;
        const PartArgument &argument = own->arguments.at(note->value);
        const QString given =
            withArguments({call.location.file, call.location.line, argument.range}, call.readAt);
        const bool isOperand =
            range != place.range && !argument.text && !argument.value && tokenize(given).size() > 2;
        text.replace(range.start - place.range.start, range.length(),
                     isOperand ? '(' + given + ')' : given);
        end = range.start;
    }
    return text;
}

std::vector<SourceNote> SourceLines::usesIn(const CommandSource &source, TextRange range) const
{
    std::vector<SourceNote> uses;
    for (const SourceNote &note : m_build.index.notesOfLine(source.location, source.readAt)) {
        const TextRange own = note.location.range;
        if (note.kind == SourceNote::Kind::Use && own.start >= range.start && own.end <= range.end)
            uses.push_back(note);
    }
    return uses;
}

QString SourceLines::spell(const CommandSpec &command, int parameter, int value,
                           ReadingPosition readAt) const
{
    const Parameter &own = command.parameters.at(parameter);
    if (own.kind == ParameterKind::Value) {
        const Placing *placing = placingAt(readAt);
        for (const PartArgument &argument :
             placing ? placing->arguments : std::vector<PartArgument>()) {
            if (argument.value == value)
                return argument.parameter;
        }
        return m_build.symbols.values.value(value).name;
    }
    for (const Choice &choice : choicesFor(m_build, own)) {
        if (choice.value == value && !choice.name.isEmpty())
            return spell(choice.name, value, readAt);
    }
    // A constant that changes, such as a counter, has the value only by chance.
    const QString usual = usualNameOf(m_build, command, parameter, value);
    return fixedNumber(usual) ? spell(usual, value, readAt) : QString::number(value);
}

QString SourceLines::spell(const QString &constant, int value, ReadingPosition readAt) const
{
    const SourceNote *definition = definitionOf(constant, readAt);
    return definition && definition->value == value ? constant : QString::number(value);
}

QString SourceLines::usualIndentation(const QString &file) const
{
    std::map<QString, int> counts;
    const auto countIn = [&](const QString &path) {
        for (const QStringView text : linesOf(path)) {
            if (text.trimmed().startsWith('#'))
                ++counts[text.left(text.indexOf('#')).toString()];
        }
    };
    countIn(file);
    for (const QString &other : counts.empty() ? m_build.sourceFiles : QStringList()) {
        if (!isStockFile(other))
            countIn(other);
    }
    const auto most =
        std::ranges::max_element(counts, {}, [](const auto &each) { return each.second; });
    return most == counts.end() ? "    " : most->first;
}

QString SourceLines::indentationOf(const CommandSource &source) const
{
    if (source.command.id() == CommandId::BeginScreen)
        return usualIndentation(source.location.file);
    return lineOf(source.location).left(source.location.range.start).toString();
}

} // namespace edip
