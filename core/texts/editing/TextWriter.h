#pragma once

#include "texts/editing/NewLines.h"

#include <set>

namespace edip {

/// None takes a translation away.
using TextsByPage = std::map<int, std::optional<QString>>;

/// Turns the new texts of rows into edits. The design and the table must outlive it.
class TextWriter
{
public:
    /// The request's changes are left to the caller.
    TextWriter(const Design &design, const TextTable &table, const TextRequest &request);

    /// Once for a row, and for strings before literals, which may join them.
    void write(const TextRow &row, const TextsByPage &wanted);

    /// Or the first failure.
    Result<Change> finish();
    int changedTexts() const { return m_changedTexts; }

private:
    Result<TextsByPage> differences(const TextRow &row, const TextsByPage &wanted) const;
    Status writeString(const TextRow &row, const TextsByPage &texts);
    void addTranslation(const TextRow &row, int page, const QString &text);
    void protectFirstLetter(const TextRow &row, const TextsByPage &texts);
    void rewriteLabels(const TextRow &row, const QString &text);
    Status moveLabels(const TextRow &row, TextsByPage texts);
    const TextRow *stringWithSameWords(const TextsByPage &texts) const;
    Result<int> takeStringNumber();
    void replace(const SourceLocation &location, const QString &text);

    const SourceLines &m_lines;
    const TextTable &m_table;
    NewLines m_newLines;
    StringLines m_stringLines;
    bool m_movesAllLabels = false;
    std::set<int> m_usedNumbers;
    std::set<const TextRow *> m_changedRows;
    std::set<std::pair<QString, TextPosition>> m_replacedPlaces;
    TextEdits m_edits;
    int m_changedTexts = 0;
    Status m_status = Done{};
};

} // namespace edip
