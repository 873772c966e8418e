#include "export/texts/TextImport.h"

#include "compiler/report/Suggestion.h"
#include "device/Tr.h"
#include "export/texts/CellText.h"
#include "export/texts/CsvEncoding.h"
#include "export/texts/Headings.h"
#include "export/texts/KnownLanguages.h"

#include <algorithm>

namespace edip {
namespace {

class SheetComparison
{
public:
    SheetComparison(const CompileResult &build, const TextTable &table, const TextSheet &sheet)
        : m_build(build)
        , m_table(table)
        , m_sheet(sheet)
        , m_import{{}, sheet.faults}
    {
        for (const TextRow &row : table.rows)
            m_rows[row.name.toUpper()] = &row;
    }

    TextImport run()
    {
        constexpr std::size_t MostDiagnostics = 200;
        for (const SheetEntry &entry : m_sheet.entries) {
            if (!entry.text.isEmpty() && m_import.diagnostics.size() < MostDiagnostics)
                compare(entry);
        }
        if (m_import.hasErrors())
            m_import.request = {};
        std::ranges::stable_sort(m_import.diagnostics, {},
                                 [](const Diagnostic &each) { return each.location.line; });
        return m_import;
    }

private:
    void tell(Severity severity, const SheetEntry &entry, const QString &message)
    {
        m_import.diagnostics.push_back({severity, {{}, entry.line}, message});
    }

    /// Someone has given "Page 0" its real name.
    bool isRenamedFirstColumn(const QString &heading) const
    {
        int balance = 0;
        for (const SheetEntry &entry : m_sheet.entries) {
            const Language *language = findLanguage(m_table.languages, entry.language);
            if (language && language->page == 0)
                return false;
            const TextRow *row = m_rows.value(entry.name.toUpper());
            if (entry.language == heading && row && entry.original.isEmpty())
                balance += row->cells.at(0).text == entry.text ? 1 : -1;
        }
        return m_table.languages.front().constant.isEmpty() && balance > 0;
    }

    Result<int> choosePage(const SheetEntry &entry)
    {
        std::vector<Language> &added = m_import.request.newLanguages;
        if (const Language *language = findLanguage(m_table.languages, entry.language))
            return language->page;
        if (isRenamedFirstColumn(entry.language))
            return 0;
        const KnownLanguage *known = languageMeantBy(entry.language);
        if (!known) {
            QStringList headings;
            for (const Language &language : m_table.languages)
                headings.append(headingOf(language));
            return Failure{Tr::tr("'%1' is no language; expected %2, or the name or code of a "
                                  "further one")
                               .arg(entry.language, headings.join(", "))};
        }
        if (const auto same = std::ranges::find(added, known, &Language::known);
            same != added.end())
            return same->page;
        const Result<Language> language = nextLanguage(m_build, *known, added);
        if (!language)
            return Failure{entry.language + ": " + language.message()};
        added.push_back(*language);
        tell(Severity::Note, entry,
             Tr::tr("%1 is a new language, and gets page %2")
                 .arg(language->title, QString::number(language->page)));
        return language->page;
    }

    std::optional<int> pageOf(const SheetEntry &entry)
    {
        if (!m_pages.contains(entry.language)) {
            const Result<int> page = choosePage(entry);
            m_pages[entry.language] = page ? std::optional(*page) : std::nullopt;
            if (!page)
                tell(Severity::Error, entry, page.message());
        }
        return m_pages[entry.language];
    }

    /// A literal's name follows its words, so it may have changed since the export.
    const TextRow *rowWithSameOriginal(const SheetEntry &entry) const
    {
        QString original = entry.original;
        for (const SheetEntry &other : m_sheet.entries) {
            const Language *language = other.name == entry.name
                                           ? findLanguage(m_table.languages, other.language)
                                           : nullptr;
            if (language && language->page == 0)
                original = tidyCellText(other.text);
        }
        const auto isSame = [&original](const TextRow &row) {
            return row.cells.at(0).text == original;
        };
        const bool isUnique = entry.name.endsWith("Text") && !original.isEmpty()
                              && std::ranges::count_if(m_table.rows, isSame) == 1;
        return isUnique ? &*std::ranges::find_if(m_table.rows, isSame) : nullptr;
    }

    const TextRow *rowOf(const SheetEntry &entry)
    {
        const QString key = entry.name.toUpper();
        if (m_rows.contains(key))
            return m_rows[key];
        bool isNumber = false;
        const int number = entry.name.toInt(&isNumber);
        const auto numbered = std::ranges::find(m_table.rows, number, &TextRow::string);
        const TextRow *row =
            isNumber && numbered != m_table.rows.end() ? &*numbered : rowWithSameOriginal(entry);
        if (!row) {
            QStringList names;
            for (const TextRow &each : m_table.rows)
                names.append(each.name);
            tell(Severity::Error, entry,
                 withSuggestion(Tr::tr("the project has no text '%1'").arg(entry.name), entry.name,
                                names));
        }
        return m_rows[key] = row;
    }

    void compare(const SheetEntry &entry)
    {
        const std::optional<int> page = pageOf(entry);
        const TextRow *row = rowOf(entry);
        if (!page || !row)
            return;
        const QString text = tidyCellText(entry.text);
        const auto [first, isFirst] = m_seen.try_emplace({row, *page}, &entry);
        if (!isFirst) {
            if (tidyCellText(first->second->text) != text) {
                tell(Severity::Error, entry,
                     Tr::tr("'%1' has another text for %2 in line %3")
                         .arg(entry.name, entry.language, QString::number(first->second->line)));
            }
            return;
        }

        const QString old = row->cells.contains(*page) ? row->cells.at(*page).text : QString();
        if (text == old)
            return;
        if (hasSpoiltCharacters(text, old, m_sheet.mayHaveLostCharacters)) {
            tell(Severity::Error, entry,
                 Tr::tr("'%1' has lost characters on its way, and reads '%2'; take the file from "
                        "before that, and save it as \"CSV UTF-8\"")
                     .arg(entry.name, text));
            return;
        }
        if (!entry.original.isEmpty() && entry.original != row->cells.at(0).text) {
            tell(Severity::Warning, entry,
                 Tr::tr("this translates '%1', but the project now says '%2'")
                     .arg(entry.original, row->cells.at(0).text));
        }
        m_import.request.changes.push_back({row->name, *page, text});
    }

    const CompileResult &m_build;
    const TextTable &m_table;
    const TextSheet &m_sheet;
    TextImport m_import;
    QHash<QString, const TextRow *> m_rows;     ///< Null for a name that has been reported.
    QHash<QString, std::optional<int>> m_pages; ///< By heading; none likewise.
    std::map<std::pair<const TextRow *, int>, const SheetEntry *> m_seen;
};

} // namespace

bool TextImport::hasErrors() const
{
    return std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity) > 0;
}

TextImport compareSheet(const CompileResult &build, const TextTable &table, const TextSheet &sheet)
{
    return SheetComparison(build, table, sheet).run();
}

} // namespace edip
