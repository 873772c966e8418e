#pragma once

#include "texts/editing/StringCode.h"
#include "texts/editing/TextEditing.h"
#include "texts/editing/TextPlaces.h"

namespace edip {

struct NewString {
    QString constant;
    int number = 0;
    std::map<int, QString> texts; ///< By page.
    ReadLine firstUse;
};

/// Collects what a gesture adds to a project, and then writes each part where it belongs:
/// languages, strings, the code that names them, and `Unicode: 1`.
class NewLines
{
public:
    NewLines(const Design &design, const TextTable &table, const TextRequest &request);

    void addString(NewString string) { m_strings.push_back(std::move(string)); }
    void requireUnicode() { m_needsUnicode = true; }
    const Result<StringCodePlan> &requireStringCode();

    /// As in `[German]`, for a line that is read at that time. Empty for a page 0 without a name.
    QString pageSuffix(int page, ReadingPosition readAt) const;

    void addTo(Change &change) const;

private:
    /// Paragraphs, by the line after which they go.
    using Paragraphs = std::vector<std::pair<ReadLine, QString>>;

    QString languageLines() const;
    QString stringLines(const NewString &string) const;
    ReadLine placeOfCodeConstant(const StringCodePlan &code) const;
    Paragraphs paragraphs() const;

    const Design &m_design;
    const SourceLines &m_lines;
    std::vector<Language> m_languages; ///< The new ones first.
    std::size_t m_newLanguageCount = 0;
    std::optional<OutputFile> m_spareFile;
    TextPlaces m_places;
    std::vector<NewString> m_strings;
    std::optional<Result<StringCodePlan>> m_code;
    bool m_needsUnicode = false;
    bool m_needsShaping;
};

} // namespace edip
