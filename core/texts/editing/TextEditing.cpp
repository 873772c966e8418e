#include "texts/editing/TextEditing.h"

#include "design/CellText.h"
#include "device/Tr.h"
#include "edit/FreeNames.h"
#include "language/KnownLanguages.h"
#include "texts/editing/TextWriter.h"

#include <algorithm>

namespace edip {
namespace {

/// The label's row, or for a literal one that has none, or is to change alone, a row of its own.
Result<TextRow> rowOfLabel(const CompileResult &build, const TextTable &table,
                           const CommandLabel &label, int page)
{
    using Form = CommandLabel::Form;
    if (label.form == Form::Computed)
        return Failure{Tr::tr("this label is computed; change it in the source")};
    if (label.form == Form::Strings && (label.strings.size() != 1 || !label.text.isEmpty()))
        return Failure{Tr::tr("this label has several parts; change them in the table of texts")};
    if (label.form == Form::Strings || (label.form == Form::Words && page != label.macro.page)) {
        for (const TextRow &row : table.rows) {
            if (std::ranges::count(row.labels, label.source, &CommandLabel::source) > 0)
                return row;
        }
        return Failure{Tr::tr("this label names a string that is not defined")};
    }
    const TextCell cell{TextCell::State::Given, label.text, label.location()};
    return TextRow{FreeNames(build).take(constantStemOf(label.text), "Text"),
                   std::nullopt,
                   label.macro.page,
                   {{label.macro.page, cell}},
                   {label}};
}

/// Where a key has its alignment letter from its string, the new text must bring it along.
QString letterInString(const CommandLabel &label, const TextRow &row, int page)
{
    if (!label.needsLetter || !row.string)
        return {};
    const auto own = row.cells.find(page);
    const bool isGiven = own != row.cells.end() && own->second.state == TextCell::State::Given;
    for (const QString &text : {isGiven ? own->second.text : QString(), row.original().text}) {
        if (startsWithAlignmentLetter(text))
            return text.first(1);
    }
    return {};
}

Language languageOnPage(const CompileResult &build, const KnownLanguage &known, int page)
{
    const bool isTaken = build.symbols.numbers.find(known.constant) != nullptr;
    const QString constant = FreeNames(build).take(known.constant, isTaken ? "Page" : "");
    return {page, constant, constant, &known};
}

} // namespace

Status checkHasLanguages(const Model &model)
{
    if (model.pageCount > 1)
        return Done{};
    return Failure{Tr::tr("the %1 has neither pages nor strings, so a project holds one language; "
                          "translate a copy of the project for each further one")
                       .arg(model.name)};
}

Result<Language> nextLanguage(const Design &design, const KnownLanguage &known,
                              const std::vector<Language> &planned)
{
    if (const Status possible = checkHasLanguages(design.model()); !possible)
        return possible.failure();
    std::set<int> used = usedPages(design.lines());
    std::vector<Language> languages = design.languages();
    languages.insert(languages.end(), planned.begin(), planned.end());
    for (const Language &language : languages) {
        if (language.known == &known)
            return Failure{Tr::tr("the project has %1 already").arg(language.title)};
        used.insert(language.page);
    }
    for (int page = 1; page < design.model().pageCount; ++page) {
        if (!used.contains(page))
            return languageOnPage(design.build(), known, page);
    }
    return Failure{Tr::tr("all %1 pages are in use").arg(design.model().pageCount)};
}

Result<TableChange> changeTexts(const Design &design, const TextRequest &request)
{
    return changeTexts(design, textTableOf(design), request);
}

Result<TableChange> changeTexts(const Design &design, const TextTable &table,
                                const TextRequest &request)
{
    const QHash<QString, const TextRow *> rows = table.rowsByName();
    std::map<const TextRow *, TextsByPage> changes;
    for (const CellChange &change : request.changes) {
        const TextRow *row = rows.value(change.name.toUpper());
        if (!row)
            return Failure{Tr::tr("the project has no text '%1'").arg(change.name)};
        changes[row][change.page] = change.text;
    }

    TextWriter writer(design, table, request);
    for (const bool isString : {true, false}) {
        for (const TextRow &row : table.rows) {
            if (row.string.has_value() == isString)
                writer.write(row, changes[&row]);
        }
    }
    const Result<Change> change = writer.finish();
    return change ? Result(TableChange{*change, writer.changedTexts()}) : change.failure();
}

Result<Plan> planTexts(const Result<TableChange> &texts, EditContext context)
{
    context.refusal = [](const QString &error) {
        return Failure{Tr::tr("with these texts the project would not compile: %1").arg(error)};
    };
    return texts ? planOf(texts->change, std::move(context)) : texts.failure();
}

Result<TableChange> addLanguage(const Design &design, const KnownLanguage &language,
                                const KnownLanguage *first, std::optional<OutputFile> spareFile)
{
    TextRequest request{.movesAllLabels = true, .spareFile = std::move(spareFile)};
    if (first)
        request.newLanguages.push_back(languageOnPage(design.build(), *first, 0));
    const Result<Language> added = nextLanguage(design, language, request.newLanguages);
    if (!added)
        return added.failure();
    request.newLanguages.push_back(*added);
    return changeTexts(design, request);
}

Result<Change> translateLabel(const Design &design, const CommandSource &command, int page,
                              const QString &text)
{
    const std::vector<CommandLabel> labels = labelsOf(design.lines());
    const auto label = std::ranges::find_if(labels, [&command](const CommandLabel &each) {
        return each.source->location == command.location && each.source->offset == command.offset;
    });
    if (label == labels.end())
        return Failure{Tr::tr("%1 has no label").arg(command.command.spec->name())};
    if (label->form == CommandLabel::Form::ReadOut)
        page = label->macro.page;
    const TextTable table = textTableOf(design);
    const Result<TextRow> row = rowOfLabel(design.build(), table, *label, page);
    if (!row)
        return row.failure();

    TextWriter writer(design, table, {});
    writer.write(*row, {{page, letterInString(*label, *row, page) + text}});
    return writer.finish();
}

} // namespace edip
