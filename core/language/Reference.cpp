#include "language/Reference.h"

#include "device/CommandTable.h"
#include "device/Tr.h"
#include "language/Directives.h"

#include <QHash>

#include <algorithm>

namespace edip {
namespace {

QString cell(QString text)
{
    return text.replace('\\', "\\\\").replace('|', "\\|").replace('~', "\\~").replace('<', "\\<");
}

/// Without what the page's head says once, which also lets models share a row.
QString markdownRow(const ReferenceEntry &entry)
{
    QStringList notes;
    for (const ReferenceEntry::Argument &argument : entry.arguments) {
        if (argument.kind == ParameterKind::X || argument.kind == ParameterKind::Y)
            continue;
        const bool isColour = argument.kind == ParameterKind::Colour;
        QStringList figures;
        if (!isColour && !argument.range.isEmpty() && argument.range != "0..255")
            figures.append(argument.range);
        if (argument.defaultValue)
            figures.append("default " + QString::number(*argument.defaultValue));
        notes.append('`' + argument.name + "` "
                     + cell(isColour ? argument.help.section(';', 0, 0) : argument.help)
                     + (figures.isEmpty() ? "" : " (" + figures.join(", ") + ')'));
    }
    return "| `" + entry.signature + "` | " + cell(entry.summary) + " | " + notes.join("<br>")
           + " |";
}

QString shortNames(ModelSet models)
{
    if (models == AllModels || models == ColourModels)
        return models == AllModels ? "all" : "colour";
    return modelNames(models).remove("eDIP").remove("-A").remove("-7");
}

} // namespace

bool ReferenceEntry::mentions(const QString &word) const
{
    const auto has = [&word](const QString &text) {
        return text.contains(word, Qt::CaseInsensitive);
    };
    return has(signature) || has(group) || has(summary)
           || std::ranges::any_of(arguments, has, &Argument::help);
}

ReferenceEntry entryOf(const CommandSpec &spec)
{
    ReferenceEntry entry{spec.name(), spec.signature(), spec.group, spec.summary()};
    for (const Parameter &parameter : spec.parameters) {
        const bool hasRange = parameter.isNumber() && parameter.kind != ParameterKind::Letter
                              && parameter.kind != ParameterKind::Value
                              && parameter.kind != ParameterKind::Amount;
        entry.arguments.push_back({parameter.shownName(), parameter.help,
                                   hasRange ? parameter.rangeText() : QString(), parameter.kind,
                                   parameter.defaultValue});
    }
    return entry;
}

ReferenceEntry entryOf(const DirectiveSpec &spec)
{
    ReferenceEntry entry{spec.keyword + ':', spec.signature(), Tr::tr("Keywords"), spec.help};
    for (const DirectiveParameter &parameter : spec.parameters) {
        const QString range =
            QString("%1..%2").arg(parameter.range.minimum).arg(parameter.range.maximum);
        entry.arguments.push_back({parameter.shownName(), parameter.help,
                                   parameter.kind == ArgumentKind::Number ? range : QString()});
    }
    return entry;
}

std::vector<ReferenceEntry> referenceFor(const Model &model)
{
    std::vector<ReferenceEntry> entries;
    for (const CommandSpec &spec : CommandTable::of(model).commands()) {
        if (spec.use != CommandUse::UploadOnly)
            entries.push_back(entryOf(spec));
    }
    for (const CommandSpec &spec : CommandTable::of(model).statements())
        entries.push_back(entryOf(spec));
    for (const DirectiveSpec &spec : allDirectives()) {
        if (model.isIn(spec.models))
            entries.push_back(entryOf(spec));
    }
    return entries;
}

QString referenceMarkdown()
{
    QStringList groups;
    QHash<QString, QStringList> rowsByGroup;
    QHash<QString, ModelSet> modelsByRow;
    for (auto model = allModels().rbegin(); model != allModels().rend(); ++model) {
        for (const ReferenceEntry &entry : referenceFor(*model)) {
            const QString row = markdownRow(entry);
            if (!groups.contains(entry.group))
                groups.append(entry.group);
            if (!modelsByRow.contains(row))
                rowsByGroup[entry.group].append(row);
            modelsByRow[row] |= model->id;
        }
    }

    QString text = "# Commands and keywords\n\n"
                   "Generated from the command table by `edip-reference`; F1 in the window shows "
                   "the same for one model.\n"
                   "Coordinates are pixels from the top left corner. A colour is a palette entry "
                   "from 1 to 32; 0 is\n"
                   "transparent, and 255 keeps the colour. Other numbers go from 0 to 255 unless a "
                   "range is given.\n";
    for (const QString &group : groups) {
        text +=
            "\n## " + group + "\n\n| Source | Does | Parameters | Models |\n|---|---|---|---|\n";
        for (const QString &row : rowsByGroup[group])
            text += row + ' ' + shortNames(modelsByRow[row]) + " |\n";
    }
    return text;
}

} // namespace edip
