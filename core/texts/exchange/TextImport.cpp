#include "texts/exchange/TextImport.h"

#include "compiler/report/Suggestion.h"
#include "design/CellText.h"
#include "device/Tr.h"
#include "language/KnownLanguages.h"
#include "texts/exchange/CsvEncoding.h"
#include "texts/exchange/LanguageMixUp.h"

#include <algorithm>

namespace edip {
namespace {

class SheetComparison
{
public:
    SheetComparison(const Design &design, const TextTable &table, const TextSheet &sheet)
        : m_design(design)
        , m_table(table)
        , m_sheet(sheet)
        , m_import{{}, sheet.faults}
        , m_rows(table.rowsByName())
        , m_errorCount(std::ssize(sheet.faults))
    {
        for (const TextRow &row : table.rows) {
            if (row.string)
                m_rowsByNumber[*row.string] = &row;
            const QString &original = row.cells.at(0).text;
            m_rowsByOriginal.insert(original, m_rowsByOriginal.contains(original) ? nullptr : &row);
        }
        for (const SheetEntry &entry : sheet.entries) {
            const Language *language = languageOf(entry);
            const TextRow *row = m_rows.value(entry.name.toUpper());
            if (language && language->page == 0)
                m_firstTexts[entry.name] = entry.text;
            else if (row && entry.original.isEmpty())
                m_likenessToFirst[entry.language] += row->cells.at(0).text == entry.text ? 1 : -1;
        }
    }

    TextImport run()
    {
        for (const SheetEntry &entry : m_sheet.entries) {
            if (!entry.text.isEmpty() && m_errorCount < MaxSheetFaults)
                compare(entry);
        }
        if (!m_unreviewed.empty()) {
            const SheetEntry &first = *m_unreviewed.front();
            tell(Severity::Warning, first,
                 Tr::tr("%n texts are taken unreviewed, such as '%1' with the state '%2'", nullptr,
                        int(m_unreviewed.size()))
                     .arg(first.name, first.state));
        }
        if (m_sheet.labelsLanguagesOnce)
            checkLanguages();
        if (m_import.hasErrors())
            m_import.request = {};
        std::ranges::stable_sort(m_import.diagnostics, {},
                                 [](const Diagnostic &each) { return each.location.line; });
        return m_import;
    }

private:
    void tell(Severity severity, const SheetEntry &entry, const QString &message)
    {
        m_errorCount += severity == Severity::Error ? 1 : 0;
        if (severity != Severity::Warning || ++m_warningCount <= MaxSheetFaults)
            m_import.diagnostics.push_back({severity, {{}, entry.line}, message});
    }

    void checkLanguages()
    {
        for (const auto &all : {m_table.languages, m_import.request.newLanguages}) {
            for (const Language &language : all) {
                if (const Status fits =
                        checkLanguageOfChanges(m_table, language, m_import.request.changes);
                    !fits)
                    tell(Severity::Error, {}, fits.message());
            }
        }
    }

    /// Tools add a region to any language. So de-AT is the project's German, unless the sheet has
    /// both, or would replace a text of it.
    const Language *plainLanguageFor(const QString &heading, const KnownLanguage &variant) const
    {
        const auto plain = std::ranges::find(m_table.languages, variant.base, &Language::known);
        if (!variant.mayMeanBase() || plain == m_table.languages.end()
            || m_languages.values().contains(&*plain))
            return nullptr;
        const auto replaces = [&](const SheetEntry &entry) {
            const TextRow *row = entry.language == heading ? findRow(entry) : nullptr;
            const QString old = row ? row->cells.at(plain->page).text : QString();
            return !old.isEmpty() && !entry.text.isEmpty() && old != tidyCellText(entry.text);
        };
        return std::ranges::any_of(m_sheet.entries, replaces) ? nullptr : &*plain;
    }

    /// Null if the project lacks it.
    const Language *languageOf(const SheetEntry &entry)
    {
        if (!m_languages.contains(entry.language))
            m_languages[entry.language] = findLanguage(m_table.languages, entry.language);
        return m_languages[entry.language];
    }

    /// Someone has given "Page 0" its real name.
    bool isRenamedFirstColumn(const QString &heading) const
    {
        return m_firstTexts.isEmpty() && m_table.languages.front().constant.isEmpty()
               && m_likenessToFirst.value(heading) > 0;
    }

    Result<int> choosePage(const SheetEntry &entry)
    {
        std::vector<Language> &added = m_import.request.newLanguages;
        if (const Language *language = languageOf(entry))
            return language->page;
        if (isRenamedFirstColumn(entry.language))
            return 0;
        const KnownLanguage *known = languageMeantBy(entry.language);
        if (!known)
            return unknownLanguage(m_table.languages, entry.language);
        if (const auto same = std::ranges::find(added, known, &Language::known);
            same != added.end())
            return same->page;
        if (const Language *plain = plainLanguageFor(entry.language, *known)) {
            tell(Severity::Note, entry,
                 Tr::tr("%1 is taken for %2").arg(entry.language, plain->title));
            return plain->page;
        }
        const Result<Language> language = nextLanguage(m_design, *known, added);
        if (!language)
            return Failure{entry.language + ": " + language.message()};
        added.push_back(*language);
        if (const auto plain = std::ranges::find(m_table.languages, known->base, &Language::known);
            known->base && plain != m_table.languages.end() && m_sheet.labelsLanguagesOnce) {
            tell(Severity::Warning, entry,
                 Tr::tr("%1 is kept apart from %2; if it is meant for that, undo this, and use "
                        "--language %2")
                     .arg(entry.language, plain->title));
        }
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
        const QString original = m_firstTexts.contains(entry.name)
                                     ? tidyCellText(m_firstTexts[entry.name])
                                     : entry.original;
        return entry.name.endsWith("Text") && !original.isEmpty() ? m_rowsByOriginal.value(original)
                                                                  : nullptr;
    }

    /// Null if there is none.
    const TextRow *findRow(const SheetEntry &entry) const
    {
        bool isNumber = false;
        const int number = entry.name.toInt(&isNumber);
        if (!isNumber) {
            const TextRow *named = m_rows.value(entry.name.toUpper());
            if (!named && !entry.id.isEmpty() && !entry.id.front().isDigit())
                named = m_rows.value(entry.id.toUpper());
            return named ? named : rowWithSameOriginal(entry);
        }

        // Some tools number the units anew, so what was translated has to agree.
        const TextRow *numbered = m_rowsByNumber.value(number);
        if (entry.original.isEmpty() || (numbered && numbered->cells.at(0).text == entry.original))
            return numbered;
        return m_rowsByOriginal.value(entry.original, m_rows.value(entry.name));
    }

    const TextRow *rowOf(const SheetEntry &entry)
    {
        const TextRow *row = findRow(entry);
        if (!row && !m_unknownNames.contains(entry.name.toUpper())) {
            m_unknownNames.insert(entry.name.toUpper());

            // Each suggestion takes a comparison with every name.
            constexpr int MostSuggestions = 10;
            QStringList names;
            if (m_errorCount < MostSuggestions)
                std::ranges::transform(m_table.rows, std::back_inserter(names), &TextRow::name);
            tell(Severity::Error, entry,
                 withSuggestion(Tr::tr("the project has no text '%1'").arg(entry.name), entry.name,
                                names));
        }
        return row;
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
        const auto areSame = [&entry](const QString &inSheet, const QString &inProject) {
            const auto bare = [](const QString &each) {
                return QString(each).replace('|', " | ").simplified();
            };
            return inSheet == inProject
                   || (entry.hasLooseSpaces && bare(inSheet) == bare(inProject));
        };
        if (areSame(text, old))
            return;
        if (entry.isSuggestion) {
            tell(Severity::Warning, entry,
                 Tr::tr("'%1' is left out, since its state is '%2'; mark it as translated")
                     .arg(entry.name, entry.state));
            return;
        }
        if (!entry.state.isEmpty())
            m_unreviewed.push_back(&entry);
        for (const QString &piece : entry.protectedTexts) {
            if (!row->cells.at(0).text.contains(piece)) {
                tell(Severity::Warning, entry,
                     Tr::tr("a tag has put '%1' into '%2', whose original lacks that")
                         .arg(piece.left(60), entry.name));
            }
        }
        if (hasSpoiltCharacters(text, old, m_sheet.mayHaveLostCharacters)) {
            tell(Severity::Error, entry,
                 Tr::tr("'%1' has lost characters on its way, and reads '%2'; take the file from "
                        "before that, and save it as \"CSV UTF-8\"")
                     .arg(entry.name, text));
            return;
        }
        if (!entry.original.isEmpty()
            && !areSame(tidyCellText(entry.original), row->cells.at(0).text)) {
            tell(Severity::Warning, entry,
                 Tr::tr("this translates '%1', but the project now says '%2'")
                     .arg(entry.original, row->cells.at(0).text));
        }
        m_import.request.changes.push_back({row->name, *page, text});
    }

    const Design &m_design;
    const TextTable &m_table;
    const TextSheet &m_sheet;
    TextImport m_import;
    QHash<QString, const TextRow *> m_rows;
    QSet<QString> m_unknownNames; ///< That have been reported.
    std::vector<const SheetEntry *> m_unreviewed;
    qsizetype m_errorCount;
    qsizetype m_warningCount = 0;
    QHash<int, const TextRow *> m_rowsByNumber;
    QHash<QString, const TextRow *> m_rowsByOriginal; ///< Null if several have that text.
    QHash<QString, QString> m_firstTexts;             ///< What the sheet has for page 0, by name.
    QHash<QString, const Language *> m_languages;     ///< By heading.

    /// By heading: how many texts are those of page 0, less how many are not.
    QHash<QString, int> m_likenessToFirst;

    QHash<QString, std::optional<int>> m_pages; ///< By heading; none once reported.
    std::map<std::pair<const TextRow *, int>, const SheetEntry *> m_seen;
};

} // namespace

bool TextImport::hasErrors() const
{
    return std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity) > 0;
}

TextImport compareSheet(const Design &design, const TextTable &table, const TextSheet &sheet)
{
    return SheetComparison(design, table, sheet).run();
}

} // namespace edip
