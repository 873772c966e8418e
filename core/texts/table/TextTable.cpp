#include "texts/table/TextTable.h"

#include "compiler/flow/MacroWalker.h"
#include "design/CellText.h"
#include "edit/FreeNames.h"

#include <algorithm>

namespace edip {
namespace {

std::map<int, TextRow> rowsOfStrings(const SourceLines &lines)
{
    std::map<int, TextRow> rows;
    for (const auto &[key, object] : lines.build().sourceMap) {
        const Statement line =
            key.kind == ObjectKind::String ? lines.statementAt(object.definition) : Statement();
        if (line.arguments.size() < 2)
            continue;
        TextRow &row =
            rows.try_emplace(key.number, TextRow{{}, key.number, key.page}).first->second;
        if (row.name.isEmpty())
            row.name = lines.constantIn(line.arguments.front());
        SourceLocation location = object.definition;
        location.range = {line.arguments[1].range.start, line.arguments.back().range.end};
        row.cells[key.page] = {TextCell::State::Given, cellTextOf(object.text), location};
    }
    for (auto &[number, row] : rows) {
        if (row.name.isEmpty())
            row.name = QString::number(number);
    }
    return rows;
}

/// A page without strings or the name of a language may be a night mode with a label of its own.
bool wantsTranslations(const CompileResult &build, const Language &language)
{
    return language.known || std::ranges::any_of(build.sourceMap, [&language](const auto &each) {
               return each.first.kind == ObjectKind::String && each.first.page == language.page;
           });
}

TextCell::State stateOfGap(const CompileResult &build, const TextRow &row, int page, bool isWanted)
{
    const auto isShown = [&](const CommandLabel &each) {
        return macroOnPage(build.sourceMap, each.macro, page) == each.macro;
    };
    if (!row.string && std::ranges::none_of(row.labels, isShown))
        return TextCell::State::Unused;
    return isWanted && cellHasLetters(row.original().text) ? TextCell::State::Missing
                                                           : TextCell::State::Needless;
}

} // namespace

QHash<QString, const TextRow *> TextTable::rowsByName() const
{
    QHash<QString, const TextRow *> byName;
    for (auto row = rows.rbegin(); row != rows.rend(); ++row)
        byName[row->name.toUpper()] = &*row;
    return byName;
}

TextTable textTableOf(const Design &design)
{
    const CompileResult &build = design.build();
    const SourceLines &lines = design.lines();
    TextTable table{design.languages()};
    std::map<int, TextRow> unseen = rowsOfStrings(lines);
    std::map<int, std::size_t> rowOfString;
    std::map<std::pair<QString, int>, std::size_t> rowOfWords;
    FreeNames names(build);

    for (const CommandLabel &label : labelsOf(lines)) {
        for (const int number : label.strings) {
            if (auto first = unseen.extract(number)) {
                rowOfString[number] = table.rows.size();
                table.rows.push_back(std::move(first.mapped()));
            }
            if (rowOfString.contains(number))
                table.rows[rowOfString[number]].labels.push_back(label);
        }
        if (label.form != CommandLabel::Form::Words)
            continue;
        const int page = label.macro.page;
        const auto [entry, isNew] = rowOfWords.try_emplace({label.text, page}, table.rows.size());
        if (isNew) {
            const TextCell cell{TextCell::State::Given, label.text, label.location()};
            table.rows.push_back({names.take(constantStemOf(label.text), "Text"),
                                  std::nullopt,
                                  page,
                                  {{page, cell}}});
        }
        table.rows[entry->second].labels.push_back(label);
    }
    table.rows.reserve(table.rows.size() + unseen.size());
    for (auto &[number, row] : unseen)
        table.rows.push_back(std::move(row));

    for (const Language &language : table.languages) {
        const bool isWanted = wantsTranslations(build, language);
        for (TextRow &row : table.rows) {
            if (!row.cells.contains(language.page))
                row.cells[language.page].state = stateOfGap(build, row, language.page, isWanted);
        }
    }
    return table;
}

} // namespace edip
