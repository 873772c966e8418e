#include "export/host/WidgetRows.h"

#include "device/CommandCodec.h"

#include <edip_widgets.h>

namespace edip {

static_assert(int(WidgetKey::FirstLayout) == EdipKeyOfFirstLayout
              && int(WidgetKey::Backspace) == EdipKeyOfBackspace
              && int(WidgetKey::Cancel) == EdipKeyOfCancel
              && int(WidgetKey::Enter) == EdipKeyOfEnter && int(WidgetKey::Hold) == EdipKeyOfHold
              && int(WidgetKey::Release) == EdipKeyOfRelease
              && int(WidgetKey::FirstCharacter) == EdipFirstCharacterKey);
static_assert(LayoutCount == EdipLayoutCount && MaxLists == EDIPDRV_LISTS
              && MaxSampleBytes == EDIPDRV_SAMPLE_BYTES);

WidgetRows::WidgetRows(const Widgets &widgets, RuntimeTables &tables, BytePool &bytes)
    : m_widgets(widgets)
    , m_tables(tables)
    , m_bytes(bytes)
{
    tables.widgets = widgets;
    if (widgets.isEmpty())
        return;

    for (const ChartHistory &history : widgets.histories) {
        EdipTableHistory &row = tables.histories.emplace_back(EdipTableHistory{
            {Word(tables.sampleBytes), Byte(history.members), Byte(history.curves.size()),
             Byte(history.length), Byte(history.steps), history.sweeps}});
        std::ranges::transform(history.curves, row.curves, [](const ChartCurve &curve) {
            return EdipTableCurve{curve.numbers.minimum, curve.numbers.maximum, Byte(curve.value)};
        });
        tables.sampleBytes += history.bytes();
    }

    const auto addNumbers = [&bytes](const std::set<int> &numbers) {
        QByteArray text;
        for (const int number : numbers)
            text += char(number);
        return bytes.add(counted(text));
    };
    tables.head.widgets.popupsAt = addNumbers(widgets.popups);
    tables.head.widgets.listsAt = addNumbers(widgets.listValues);
    tables.head.widgets.historyCount = Byte(widgets.histories.size());
}

/// Of the chart's styles it sets only those that the screen leaves otherwise.
EdipTablePlace WidgetRows::chartFor(const ValuePlace &place, const PanelScreen &screen)
{
    const ChartPlan &plan = m_widgets.charts.at(place.ref);
    const auto resting = [&screen](const Command &style) {
        return *screen.restingStyle.find(style.id());
    };
    QByteArray opening;
    QByteArray curves;
    QByteArray ending = encodeCommand(plan.axis) + encodeCommand(resting(plan.curveStyles.front()));
    for (const Command &style : plan.styles) {
        opening += style == resting(style) ? QByteArray() : encodeCommand(style);
        ending += style == resting(style) ? QByteArray() : encodeCommand(resting(style));
    }
    for (const Command &style : plan.curveStyles)
        curves += counted(encodeCommand(style));

    // The most is a new sample, with a copy and a line for each curve, or a run of one curve.
    constexpr int CopyBytes = 15;
    constexpr int LineBytes = 11;
    constexpr int RunBytes = 100;
    m_tables.needRoomFor(std::max(RunBytes, int(opening.size() + curves.size() + ending.size()
                                                + LineBytes * plan.curveStyles.size())
                                                + CopyBytes));

    const ValueDefinition &first = m_tables.definitions[place.value()];
    return {Byte(first.isSet ? first.set.value().chooser : MaxValues), EdipAtChart,
            m_charts.add({{Word(plan.plot.left()), Word(plan.plot.top()), Word(plan.plot.bottom()),
                           m_bytes.add(counted(opening)), m_bytes.add(curves),
                           m_bytes.add(counted(ending)), Byte(plan.groundMacro), Byte(plan.history),
                           Byte(plan.across), Byte(plan.upwards), plan.hasGraphs}})};
}

EdipTablePlace WidgetRows::listFor(const ValuePlace &place, Word readOut)
{
    const ListPlan &plan = m_widgets.lists.at(place.ref);
    EdipTableList row{readOut,
                      Word(plan.top),
                      {},
                      Word(plan.track.left()),
                      Word(plan.track.top()),
                      Word(plan.track.height()),
                      Byte(plan.track.width()),
                      Byte(plan.rowHeight),
                      Byte(plan.textTop),
                      Byte(plan.margin),
                      Byte(plan.rowCount),
                      Byte(plan.edges.size() - 1),
                      Byte(plan.ground),
                      Byte(plan.selected),
                      Byte(plan.thumb)};
    std::ranges::copy(plan.edges, row.edges);
    return {Byte(place.value()), EdipAtList, m_lists.add({row})};
}

EdipTablePlace WidgetRows::fieldFor(const ValuePlace &place, Word readOut)
{
    constexpr int LongestTypedNumber = 12;
    const FieldPlan &plan = m_widgets.fields.at(place.ref);
    const ValueFormat &format = m_tables.definitions[place.value()].format;
    m_tables.longestEntry =
        std::max(m_tables.longestEntry,
                 format.kind == ValueKind::Text ? format.textBytes : LongestTypedNumber);

    QByteArray keys;
    for (const QByteArray &layout : plan.keys)
        keys += counted(layout);
    EdipTableField row{readOut, keys.isEmpty() ? Word(0) : m_bytes.add(keys)};
    for (int layout = 0; layout < EdipLayoutCount; ++layout)
        row.macros[layout] = Byte(plan.macros.at(layout));
    return {Byte(place.value()), EdipAtField, m_fields.add({row})};
}

} // namespace edip
