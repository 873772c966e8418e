#include "texts/editing/TextWriter.h"

#include "compiler/sources/StockLibrary.h"
#include "design/CellText.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"
#include "texts/editing/TextFonts.h"

#include <QFileInfo>

#include <algorithm>

namespace edip {
namespace {

const TextCell *givenCell(const TextRow &row, int page)
{
    const auto cell = row.cells.find(page);
    return cell != row.cells.end() && cell->second.state == TextCell::State::Given ? &cell->second
                                                                                   : nullptr;
}

/// Those that are defined, or that a label names.
std::set<int> stringNumbersIn(const SourceLines &lines)
{
    std::set<int> numbers;
    for (const auto &[key, object] : lines.build().sourceMap) {
        if (key.kind == ObjectKind::String)
            numbers.insert(key.number);
    }
    for (const CommandLabel &label : labelsOf(lines))
        numbers.insert(label.strings.begin(), label.strings.end());
    return numbers;
}

} // namespace

TextWriter::TextWriter(const Design &design, const TextTable &table, const TextRequest &request)
    : m_lines(design.lines())
    , m_table(table)
    , m_newLines(design, table, request)
    , m_stringLines(design.build().sourceMap)
    , m_movesAllLabels(request.movesAllLabels)
{}

void TextWriter::write(const TextRow &row, const TextsByPage &wanted)
{
    const Result<TextsByPage> texts = m_status ? differences(row, wanted) : m_status.failure();
    if (!texts) {
        m_status = texts.failure();
        return;
    }
    m_changedTexts += int(texts->size());
    for (const auto &[page, text] : *texts) {
        if (text && needsUnicode(m_lines.build(), *text))
            m_newLines.requireUnicode();
    }
    if (row.string)
        m_status = writeString(row, *texts);
    else if (texts->size() > texts->count(row.ownPage) || (m_movesAllLabels && row.ownPage == 0))
        m_status = moveLabels(row, *texts);
    else if (!texts->empty())
        rewriteLabels(row, texts->at(row.ownPage).value());
}

Result<Change> TextWriter::finish()
{
    if (!m_status)
        return m_status.failure();
    Change change{m_edits};
    m_newLines.addTo(change);
    for (const TextEdit &edit : change.edits) {
        if (isStockFile(edit.file))
            return Failure{Tr::tr("%1 is part of the stock library, and cannot be changed")
                               .arg(QFileInfo(edit.file).fileName())};
    }
    return change;
}

Result<TextsByPage> TextWriter::differences(const TextRow &row, const TextsByPage &wanted) const
{
    TextsByPage texts;
    for (auto [page, text] : wanted) {
        if (text)
            text = tidyCellText(*text);
        const TextCell *old = givenCell(row, page);
        const bool isSame = old ? text
                                      && (*text == old->text
                                          || sourceOfCell(*text) == m_lines.textAt(old->location))
                                : !text;
        if (isSame)
            continue;
        if (page >= m_lines.build().model->pageCount)
            return Failure{
                Tr::tr("the %1 has no page %2").arg(m_lines.build().model->name).arg(page)};
        if (!text && page == row.ownPage)
            return Failure{Tr::tr("'%1' needs a text in its first language").arg(row.name)};
        const auto cell = row.cells.find(page);
        if (cell == row.cells.end() ? !row.string && row.ownPage != 0
                                    : cell->second.state == TextCell::State::Unused) {
            return Failure{Tr::tr("'%1' is in a macro that page %2 does not run")
                               .arg(row.name, QString::number(page))};
        }
        texts[page] = text;
    }
    return texts;
}

Status TextWriter::writeString(const TextRow &row, const TextsByPage &texts)
{
    for (const auto &[page, text] : texts) {
        const TextCell *old = givenCell(row, page);
        const SourceLocation &place = (old ? *old : row.original()).location;
        if (m_stringLines.definesSeveral(place)) {
            return Failure{Tr::tr("line %1 of %2 defines several strings; change it in the source")
                               .arg(place.line)
                               .arg(QFileInfo(place.file).fileName())};
        }
        if (!old)
            addTranslation(row, page, text.value());
        else if (text)
            replace(place, sourceOfCell(*text));
        else
            m_edits.push_back(removingLine(place));
        m_changedRows.insert(&row);
    }
    protectFirstLetter(row, texts);
    return Done{};
}

/// The new line is spelt and lined up like the one before it.
void TextWriter::addTranslation(const TextRow &row, int page, const QString &text)
{
    const int number = row.string.value();
    const ReadLine place = m_stringLines.placeOfTranslation(number, page);
    const std::vector<Expression> above = m_lines.statementAt(place.file, place.line).arguments;
    const QString start = m_lines.line(place.file, place.line).left(above[0].range.start).toString()
                          + m_lines.spell(row.name, number, place.readAt)
                          + m_newLines.pageSuffix(page, place.readAt) + ", ";
    m_edits.push_back(TextEdit::insertAfter(
        place.file, place.line, start.leftJustified(above[1].range.start) + sourceOfCell(text)));
}

/// A key that shows just the string would take the C of "Cancel" for its alignment.
void TextWriter::protectFirstLetter(const TextRow &row, const TextsByPage &texts)
{
    const auto isAtRisk = [](const auto &each) {
        return each.second && startsWithAlignmentLetter(*each.second);
    };
    const auto hasLetter = [](const auto &each) {
        return startsWithAlignmentLetter(each.second.text);
    };
    if (std::ranges::none_of(texts, isAtRisk) || std::ranges::any_of(row.cells, hasLetter))
        return;
    for (const CommandLabel &label : row.labels) {
        if (label.needsLetter && label.prefix.isEmpty() && label.text.isEmpty()
            && label.strings.front() == row.string) {
            SourceLocation start = label.location();
            start.range.end = start.range.start;
            replace(start, "\"C\",");
        }
    }
}

void TextWriter::rewriteLabels(const TextRow &row, const QString &text)
{
    for (const CommandLabel &label : row.labels) {
        // A menu key's letter may be in lower case.
        const bool isAtRisk =
            startsWithAlignmentLetter(label.prefix.isEmpty() ? text : text.toUpper());
        replace(label.location(),
                sourceOfCell((isAtRisk ? label.safePrefix() : label.prefix) + text));
    }
}

Status TextWriter::moveLabels(const TextRow &row, TextsByPage texts)
{
    const Result<StringCodePlan> &code = m_newLines.requireStringCode();
    if (!code)
        return code.failure();
    texts.try_emplace(0, row.original().text);
    const TextRow *twin = stringWithSameWords(texts);
    if (twin) {
        std::erase_if(texts, [twin](const auto &each) { return givenCell(*twin, each.first); });
        if (const Status added = writeString(*twin, texts); !added)
            return added.failure();
    } else {
        const Result<int> number = takeStringNumber();
        if (!number)
            return number.failure();
        NewString string{row.name, *number, {}, ReadLine::of(*row.labels.front().source)};
        for (const auto &[page, text] : texts)
            string.texts[page] = text.value();
        m_newLines.addString(std::move(string));
    }
    for (const CommandLabel &label : row.labels) {
        const ReadingPosition readAt = label.source->readAt;
        QStringList parts = {code->spelling(m_lines, readAt),
                             twin ? m_lines.spell(twin->name, twin->string.value(), readAt)
                                  : row.name};
        if (!label.safePrefix().isEmpty())
            parts.prepend(sourceOfCell(label.safePrefix()));
        replace(label.location(), parts.join(','));
    }
    return Done{};
}

/// A string that has the same text on page 0, and says nothing else on the other pages. Null if
/// there is none.
const TextRow *TextWriter::stringWithSameWords(const TextsByPage &texts) const
{
    for (const TextRow &row : m_table.rows) {
        const auto isSaid = [&row](const auto &each) {
            const TextCell *cell = givenCell(row, each.first);
            return cell ? cell->text == each.second : each.first != 0;
        };
        if (row.string && !m_changedRows.contains(&row) && std::ranges::all_of(texts, isSaid))
            return &row;
    }
    return nullptr;
}

/// Counts on from the highest, and only then fills the gaps.
Result<int> TextWriter::takeStringNumber()
{
    constexpr int UsualFirst = 20;
    constexpr int Last = 255;
    if (m_usedNumbers.empty())
        m_usedNumbers = stringNumbersIn(m_lines);
    const int code = m_newLines.requireStringCode()->code;
    const int start = m_usedNumbers.empty() ? UsualFirst : *m_usedNumbers.rbegin() + 1;
    for (int step = 0; step < Last; ++step) {
        const int number = (start - 1 + step) % Last + 1;
        const bool endsText = number == '\n' || number == '\r';
        if (!endsText && number != code && m_usedNumbers.insert(number).second)
            return number;
    }
    return Failure{Tr::tr("the display has numbers for only %1 strings, and the labels need more")
                       .arg(m_usedNumbers.size())};
}

/// A line that the build has read twice is changed once.
void TextWriter::replace(const SourceLocation &location, const QString &text)
{
    const TextEdit edit = replacing(location, text);
    if (m_replacedPlaces.emplace(edit.file, edit.from).second)
        m_edits.push_back(edit);
}

} // namespace edip
