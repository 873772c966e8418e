#include "canvas/OwnTexts.h"

#include "design/CellText.h"
#include "edit/FreeNames.h"
#include "texts/editing/TextWriter.h"

namespace edip {
namespace {

/// The row of the one string that the label names, if other labels name it too. Else null.
const TextRow *sharedRowOf(const TextTable &table, const CommandLabel &label)
{
    if (label.strings.size() != 1 || !label.text.trimmed().isEmpty())
        return nullptr;
    const auto row = std::ranges::find(table.rows, label.strings.front(), &TextRow::string);
    return row != table.rows.end() && row->labels.size() > 1 ? &*row : nullptr;
}

/// Without the letter that a key takes from its string for the alignment. That goes into `label`.
TextsByPage wordsOf(const TextRow &row, CommandLabel &label)
{
    const bool takesLetter = label.needsLetter && label.text.isEmpty();
    label.prefix += label.text;
    TextsByPage texts;
    for (const auto &[page, cell] : row.cells) {
        if (cell.state != TextCell::State::Given)
            continue;
        const bool hasLetter = takesLetter && startsWithAlignmentLetter(cell.text);
        texts[page] = cell.text.sliced(hasLetter ? 1 : 0);
        if (hasLetter && std::exchange(label.needsLetter, false))
            label.prefix += cell.text.front();
    }
    return texts;
}

} // namespace

Result<Change> translateAlone(const Scene &scene, const CommandSource &command, const QString &text)
{
    using Form = CommandLabel::Form;
    const CompileResult &build = scene.build();
    const int page = scene.page();
    const std::vector<CommandLabel> labels = labelsOf(scene.lines());
    const auto found = std::ranges::find(labels, &command, &CommandLabel::source);
    TextTable table = textTableOf(scene.design());
    const TextRow *shared = found == labels.end() ? nullptr : sharedRowOf(table, *found);
    const bool isLiteral =
        found != labels.end() && (found->form == Form::Words || found->form == Form::Literal);
    if (!shared && !isLiteral)
        return translateLabel(scene.design(), command, page, text);

    CommandLabel label = *found;
    TextsByPage texts = shared ? wordsOf(*shared, label) : TextsByPage{{0, label.text}};
    const QString words = page == 0 ? text : texts.begin()->second.value();
    if (page == 0)
        texts.clear();
    texts[page] = text;

    // The writer would join a string with the same words, and give that the translation.
    if (page != 0)
        table.rows.clear();
    const TextRow own{
        FreeNames(build).take(constantStemOf(words), "Text"),
        std::nullopt,
        0,
        {{0, {TextCell::State::Given, page == 0 ? QString() : words, label.location()}}},
        {label}};
    TextWriter writer(scene.design(), table, {.movesAllLabels = true});
    writer.write(own, texts);
    return writer.finish();
}

} // namespace edip
