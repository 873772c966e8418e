#include "texts/editing/TextEditing.h"

#include "design/CellText.h"
#include "device/Tr.h"
#include "texts/editing/TextPlaces.h"
#include "texts/editing/TextWriter.h"

#include <algorithm>

namespace edip {
namespace {

Status checkTextsAreEditable(const CompileResult &build)
{
    if (!build.upload)
        return Failure{Tr::tr("the texts can be changed once the source has no errors")};
    return Done{};
}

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
    return TextRow{UnusedConstants(build).take(constantStemOf(label.text), "Text"),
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

} // namespace

Result<TextPlan> planTexts(const CompileResult &build, const TextRequest &request)
{
    if (const Status editable = checkTextsAreEditable(build); !editable)
        return editable.failure();
    const TextTable table = textTableOf(build);
    const QHash<QString, const TextRow *> rows = table.rowsByName();
    std::map<const TextRow *, TextsByPage> changes;
    for (const TextChange &change : request.changes) {
        const TextRow *row = rows.value(change.name.toUpper());
        if (!row)
            return Failure{Tr::tr("the project has no text '%1'").arg(change.name)};
        changes[row][change.page] = change.text;
    }

    TextWriter writer(build, table, request);
    for (const bool isString : {true, false}) {
        for (const TextRow &row : table.rows) {
            if (row.string.has_value() != isString)
                continue;
            if (const Status written = writer.write(row, changes[&row]); !written)
                return written.failure();
        }
    }
    return writer.finish();
}

Result<TextPlan> addLanguage(const CompileResult &build, const KnownLanguage &language,
                             const KnownLanguage *first, std::optional<OutputFile> spareFile)
{
    if (const Status editable = checkTextsAreEditable(build); !editable)
        return editable.failure();
    TextRequest request{.movesAllLabels = true, .spareFile = std::move(spareFile)};
    if (first)
        request.newLanguages.push_back(firstLanguageAs(build, *first));
    const Result<Language> added = nextLanguage(build, language, request.newLanguages);
    if (!added)
        return added.failure();
    request.newLanguages.push_back(*added);
    return planTexts(build, request);
}

Result<TextEdits> translateLabel(const CompileResult &build, const CommandSource &command, int page,
                                 const QString &text)
{
    if (const Status editable = checkTextsAreEditable(build); !editable)
        return editable.failure();
    const std::vector<CommandLabel> labels = labelsOf(ProjectLines(build));
    const auto label = std::ranges::find_if(labels, [&command](const CommandLabel &each) {
        return each.source->location == command.location && each.source->offset == command.offset;
    });
    if (label == labels.end())
        return Failure{Tr::tr("%1 has no label").arg(command.command.spec->name())};
    if (label->form == CommandLabel::Form::ReadOut)
        page = label->macro.page;
    const TextTable table = textTableOf(build);
    const Result<TextRow> row = rowOfLabel(build, table, *label, page);
    if (!row)
        return row.failure();

    TextWriter writer(build, table, {});
    const Status written = writer.write(*row, {{page, letterInString(*label, *row, page) + text}});
    const Result<TextPlan> plan = written ? writer.finish() : written.failure();
    if (!plan)
        return plan.failure();
    return plan->edits;
}

} // namespace edip
