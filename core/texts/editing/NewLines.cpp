#include "texts/editing/NewLines.h"

#include "design/CellText.h"
#include "device/Tr.h"
#include "language/KnownLanguages.h"
#include "texts/editing/TextFonts.h"

#include <QFileInfo>

#include <algorithm>

namespace edip {
namespace {

QString constantLine(const QString &constant, int value, qsizetype width = 0)
{
    return constant.leftJustified(width) + " = " + QString::number(value);
}

/// A project that has such letters already may have them in the display's order on purpose.
bool bringsShapedScript(const TextTable &table, const TextRequest &request)
{
    const auto isShaped = [](const QString &text) {
        return std::ranges::any_of(text.toUcs4(), [](char32_t each) {
            return QChar::isLetter(each) && isDrawnInCluster(each);
        });
    };
    const auto hasShaped = [&isShaped](const TextRow &row) {
        return std::ranges::any_of(row.cells,
                                   [&](const auto &cell) { return isShaped(cell.second.text); });
    };
    return std::ranges::any_of(
               request.newLanguages,
               [&](const Language &each) { return each.known && isShaped(each.known->ownName); })
           || (std::ranges::any_of(
                   request.changes,
                   [&](const CellChange &each) { return isShaped(each.text.value_or(QString())); })
               && std::ranges::none_of(table.rows, hasShaped));
}

} // namespace

NewLines::NewLines(const Design &design, const TextTable &table, const TextRequest &request)
    : m_design(design)
    , m_lines(design.lines())
    , m_languages(request.newLanguages)
    , m_newLanguageCount(request.newLanguages.size())
    , m_spareFile(request.spareFile)
    , m_places(findTextPlaces(m_lines, table))
    , m_needsUnicode(!request.newLanguages.empty())
    , m_needsShaping(bringsShapedScript(table, request))
{
    m_languages.insert(m_languages.end(), table.languages.begin(), table.languages.end());
}

const Result<StringCodePlan> &NewLines::requireStringCode()
{
    if (!m_code)
        m_code = planStringCode(m_design);
    return *m_code;
}

QString NewLines::pageSuffix(int page, ReadingPosition readAt) const
{
    const auto language = std::ranges::find(m_languages, page, &Language::page);
    const QString constant = language == m_languages.end() ? QString() : language->constant;
    const bool isNew = std::size_t(language - m_languages.begin()) < m_newLanguageCount;
    const QString name = isNew ? constant : m_lines.spell(constant, page, readAt);
    return name == "0" ? QString() : '[' + name + ']';
}

QString NewLines::languageLines() const
{
    qsizetype width = 0;
    for (const Language &language : m_languages)
        width = std::max(width, language.constant.size());
    QStringList lines;
    for (const Language &language : std::span(m_languages).first(m_newLanguageCount))
        lines.append(constantLine(language.constant, language.page, width));
    return lines.join('\n');
}

/// With room for the longest name of a language, so that translations line up.
QString NewLines::stringLines(const NewString &string) const
{
    const auto start = [&](int page) {
        return "String: " + string.constant + pageSuffix(page, m_places.strings.readAt) + ", ";
    };
    qsizetype width = 0;
    for (const Language &language : m_languages)
        width = std::max(width, start(language.page).size());
    QStringList lines;
    for (const auto &[page, text] : string.texts)
        lines.append(start(page).leftJustified(width) + sourceOfCell(text));
    return lines.join('\n');
}

/// With the languages, unless it is needed sooner: a start macro may be in an include above them.
ReadLine NewLines::placeOfCodeConstant(const StringCodePlan &code) const
{
    std::vector<ReadLine> uses = code.uses;
    uses.reserve(uses.size() + m_strings.size());
    for (const NewString &string : m_strings)
        uses.push_back(string.firstUse);
    for (const ReadLine &place : {m_places.languages, m_places.head}) {
        const auto comesLater = [&](const ReadLine &use) { return m_lines.precedes(place, use); };
        if (std::ranges::all_of(uses, comesLater))
            return place;
    }
    const SourceLocation &model = m_lines.build().modelLocation;
    return {model.file, model.line};
}

/// A constant that would come after its first use goes to the head of the main file.
NewLines::Paragraphs NewLines::paragraphs() const
{
    Paragraphs all;
    if (m_newLanguageCount > 0)
        all.emplace_back(m_places.languages, languageLines());
    if (m_code && *m_code && (*m_code)->isNew) {
        const StringCodePlan &code = **m_code;
        all.emplace_back(placeOfCodeConstant(code),
                         constantLine(code.constant, code.code) + "    ; "
                             + Tr::tr("in a text, the numbers of strings follow this code"));
    }
    QStringList early;
    for (const NewString &string : m_strings) {
        const QString constant = constantLine(string.constant, string.number);
        const bool isInTime = m_places.strings == m_places.head
                              || m_lines.precedes(m_places.strings, string.firstUse);
        if (!isInTime)
            early.append(constant);
        all.emplace_back(m_places.strings,
                         (isInTime ? constant + '\n' : QString()) + stringLines(string));
    }
    if (!early.isEmpty())
        all.emplace_back(m_places.head, early.join('\n'));
    return all;
}

void NewLines::addTo(Change &change) const
{
    const CompileResult &build = m_lines.build();
    TextEdits &edits = change.edits;
    if (m_needsUnicode && build.symbols.textMode == TextMode::Vendor) {
        edits.push_back(TextEdit::insertAfter(build.modelLocation.file, build.modelLocation.line,
                                              "Unicode: 1"));
    }
    if (m_needsShaping && build.symbols.textMode != TextMode::Shaped) {
        edits.push_back(TextEdit::insertAfter(build.modelLocation.file, build.modelLocation.line,
                                              "Shaping: 1"));
    }

    const bool startsFile = m_places.lacksTable && m_spareFile;
    bool joinsLanguages =
        m_newLanguageCount > 0 && !m_places.lacksTable
        && m_lines.statementAt(m_places.languages.file, m_places.languages.line).kind
               == Statement::Kind::Calculation;
    QString newContents;
    for (const auto &[place, text] : paragraphs()) {
        const QString gap = std::exchange(joinsLanguages, false) ? "" : "\n";
        if (startsFile && place == m_places.head)
            newContents += '\n' + text + '\n';
        else if (place.line == 0)
            edits.push_back(TextEdit::insertBefore(place.file, 1, text + '\n'));
        else
            edits.push_back(TextEdit::insertAfter(place.file, place.line, gap + text));
    }
    if (!newContents.isEmpty()) {
        constexpr TextPosition End{std::numeric_limits<int>::max()};
        change.files.push_back(m_spareFile.value());
        const QString path = m_spareFile.value().path;
        edits.push_back(TextEdit::insertBefore(m_places.head.file, m_places.head.line + 1,
                                               "Include <" + QFileInfo(path).fileName() + '>'));
        edits.push_back({path, End, End, newContents});
    }

    if (m_code && *m_code)
        edits.insert(edits.end(), (*m_code)->edits.begin(), (*m_code)->edits.end());
    const auto isEastAsian = [](const Language &each) {
        return each.known && each.known->isEastAsian();
    };
    if (std::ranges::any_of(std::span(m_languages).first(m_newLanguageCount), isEastAsian)) {
        const TextEdits fonts = addEastAsianTypeface(m_lines);
        edits.insert(edits.begin(), fonts.begin(), fonts.end());
    }
}

} // namespace edip
