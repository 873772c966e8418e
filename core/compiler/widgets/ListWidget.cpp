#include "compiler/widgets/WidgetKinds.h"
#include "device/Tr.h"

#include <algorithm>
#include <numeric>

namespace edip {
namespace {

/// A few rows that are named after the value, of which the second is selected.
Preview sampleRows(WidgetKit &kit, const WidgetLine &line, const ListPlan &plan)
{
    constexpr int Invert = 3;
    WidgetWriter rows(kit);
    rows.textStyle(line.font, line.ink, plan.ground, false);
    rows.set(CommandId::SetTextMode, {Invert});
    const QString name = kit.source.symbols.values[line.value()].baseName();
    for (int row = 0; row < plan.rowCount; ++row) {
        const int top = plan.top + row * plan.rowHeight;
        if (row == 1)
            rows.fill({QPoint(plan.edges.front(), top),
                       QPoint(plan.edges.back() - 1, top + plan.rowHeight - 2)},
                      plan.selected);
        for (std::size_t column = 0; column + 1 < plan.edges.size(); ++column) {
            const QString number = QString::number(row + 1);
            QByteArray text = kit.codesOf(column == 0 ? name + ' ' + number : number, line.font, 0)
                                  .value_or(number.toLatin1());
            while (kit.widthOf(text, line.font, 0)
                   > plan.edges[column + 1] - plan.edges[column] - 2 * plan.margin)
                text.chop(1);
            rows.add(CommandId::DrawTextLeft,
                     {plan.edges[column] + plan.margin, top + plan.textTop}, text);
        }
    }
    rows.fill({plan.track.topLeft(), QSize(plan.track.width(), plan.track.height() / 3)},
              plan.thumb);
    return rows.plainCommands();
}

} // namespace

std::optional<ListPlan> writeList(WidgetWriter &writer, const WidgetLine &line, Preview &preview)
{
    using enum ColourRole;
    constexpr int MostRows = 40;
    WidgetKit &kit = writer.kit;
    const bool hasColour = kit.model.hasColour();
    const int textHeight = kit.heightOf(line.font);
    const int rim = hasColour ? 4 : 2;
    const int barWidth = kit.fingerSize();
    const int trackWidth = hasColour ? 6 : 4;
    const int leastRow = std::max(textHeight + (hasColour ? 5 : 1), hasColour ? barWidth - 6 : 13);

    ListPlan plan{.margin = kit.gap() + (hasColour ? 2 : 0),
                  .ground = kit.colour(Surface),
                  .selected = kit.colour(Selected),
                  .thumb = kit.colour(Muted)};
    const int leastColumn = 2 * plan.margin + textHeight;
    std::vector<int> widths;
    for (const char *column : {"second", "third", "fourth"}) {
        if (const int width = line.statement.number(column); width != 0)
            widths.push_back(std::max(width, leastColumn));
    }
    const int others = std::accumulate(widths.begin(), widths.end(), 0);
    if (!checkSize(kit, line.area().size(),
                   QSize(leastColumn + others + barWidth, std::max(2 * leastRow, 8 * trackWidth))
                       + QSize(2 * rim, 2 * rim)))
        return std::nullopt;
    if (kit.source.symbols.values[line.value()].isSet)
        kit.fail(Tr::tr("a list needs a value of its own, not a set"));
    kit.widgets.listValues.insert(line.value());
    if (std::ssize(kit.widgets.listValues) > MaxLists)
        kit.fail(Tr::tr("a project has lists for at most %1 values").arg(MaxLists));

    // The last row has no line below it.
    const QRect inside = inset(line.area(), rim).adjusted(0, 0, 0, 1);
    plan.rowCount = std::min(inside.height() / leastRow, MostRows);
    plan.rowHeight = std::min(inside.height() / plan.rowCount, 255);
    plan.textTop = (plan.rowHeight - textHeight) / 2;
    const QRect all = centredIn(inside, {inside.width(), plan.rowCount * plan.rowHeight});
    plan.top = all.top();
    plan.edges = {all.left(), all.right() + 1 - barWidth - others};
    for (const int width : widths)
        plan.edges.push_back(plan.edges.back() + width);

    const QRect bar(plan.edges.back(), all.top(), barWidth, all.height());
    const int arrow = std::min(barWidth, all.height() / 3);
    plan.track = centredIn(bar, {trackWidth, bar.height() - 2 * arrow});

    writer.panel(line.area(), Surface, Line);
    for (int row = 1; row < plan.rowCount && hasColour; ++row)
        writer.fill({QPoint(all.left(), all.top() + row * plan.rowHeight - 1),
                     QSize(bar.left() - all.left(), 1)},
                    kit.colour(Control));
    writer.icon(Icon::Up, {bar.topLeft(), QSize(barWidth, arrow)}, Text, Surface);
    writer.icon(Icon::Down, {bar.left(), bar.bottom() - arrow, barWidth, arrow}, Text, Surface);
    writer.add(CommandId::DefineFreeArea, all);
    preview = sampleRows(kit, line, plan);
    return plan;
}

} // namespace edip
