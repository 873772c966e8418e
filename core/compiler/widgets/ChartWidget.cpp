#include "compiler/widgets/WidgetKinds.h"
#include "device/Tr.h"

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;

constexpr int AxisWidth = 2;
constexpr int MostSteps = 254; ///< A sample is one byte, and so is its place in the ring.

/// From a round number to another, in round steps.
struct Axis {
    qint64 low = 0;
    qint64 step = 1;
    int count = 1;

    qint64 high() const { return low + step * count; }
};

qint64 roundedDown(qint64 number, qint64 step)
{
    return number - ((number % step) + step) % step;
}

/// The finest of 1, 2 and 5 times a power of ten that needs at most so many steps.
Axis axisAround(Range numbers, int mostSteps)
{
    for (qint64 power = 1;; power *= 10) {
        for (const qint64 step : {power, 2 * power, 5 * power}) {
            const qint64 low = roundedDown(numbers.minimum, step);
            const qint64 count = (numbers.maximum - low + step - 1) / step;
            if (count <= std::max(mostSteps, 2))
                return {low, step, int(count)};
        }
    }
}

struct TimeStep {
    qint64 milliseconds = 0;
    int count = 0; ///< Of its unit.
    const char *unit = "";
};

TimeStep timeStepAbove(qint64 least)
{
    constexpr qint64 Second = 1000;
    for (const auto &[length, unit, counts] :
         {std::tuple(qint64(1), "ms", QList{10, 20, 50, 100, 200, 500}),
          {Second, "s", {1, 2, 5, 10, 15, 30}},
          {60 * Second, "min", {1, 2, 5, 10, 15, 30}},
          {3600 * Second, "h", {1, 2, 3, 6, 12}},
          {86400 * Second, "d", {1, 2, 5, 10, 20, 50, 100}}}) {
        for (const int count : counts) {
            if (count * length >= least)
                return {count * length, count, unit};
        }
    }
    return {};
}

class ChartWriter
{
public:
    ChartWriter(WidgetWriter &writer, const Command &chart)
        : m_writer(writer)
        , m_kit(writer.kit)
        , m_chart(chart)
        , m_value(chart.number("value"))
        , m_format(m_kit.source.symbols.values[m_value].format)
        , m_font(m_kit.font(FontRole::Small))
        , m_lineHeight(m_kit.heightOf(m_font))
    {}

    std::optional<ChartPlan> write(const QList<Command> &limits, Preview &preview)
    {
        if (!layOut() || !findCurves())
            return std::nullopt;
        m_writer.panel(m_chart.area(0), ColourRole::Surface, ColourRole::Line);
        m_writer.textStyle(m_font, m_kit.colour(ColourRole::Muted),
                           m_kit.colour(ColourRole::Surface), false);
        labelNumbers();
        labelTimes();

        WidgetWriter axis(m_kit);
        axis.fill({m_plan.plot.topLeft(), QSize(AxisWidth, m_plan.plot.height() + 1)},
                  m_kit.colour(ColourRole::Line));
        m_plan.axis = axis.plainCommands().front();
        chooseStyles();
        m_kit.widgets.hostsStyles += m_plan.styles + m_plan.curveStyles;

        const WidgetWriter ground = groundWith(limits);
        m_plan.groundMacro =
            m_kit.macro(fingerprintOf(ground.plainCommands()), WidgetKit::MacroUse::ForHost,
                        [&ground](int) { return ground.commands(); });
        preview = ground.plainCommands() + sampleCurves() << m_plan.axis;
        return keepHistory() ? std::optional(m_plan) : std::nullopt;
    }

private:
    int decimalsOfLabels() const
    {
        int decimals = m_format.look.decimals;
        for (qint64 step = m_axis.step; decimals > 0 && step % 10 == 0; step /= 10)
            --decimals;
        return decimals;
    }

    QByteArray labelAt(int index, int page) const
    {
        return spelt(m_kit, m_value, m_axis.low + index * m_axis.step, decimalsOfLabels(), page);
    }

    /// Above the plot is a line for the unit, and below it one for the times.
    bool layOut()
    {
        const int gap = m_kit.gap();
        m_inside =
            m_chart.area(0)
            - (m_kit.model.hasColour() ? QMargins(gap, gap, gap, gap) : QMargins(3, 1, 3, 1));
        const bool hasUnit = !m_format.look.unit.trimmed().isEmpty();
        const int top = m_inside.top() + m_lineHeight / 2 + (hasUnit ? m_lineHeight - 1 : 0);
        const int bottom = m_inside.bottom() - m_lineHeight / 2
                           - (m_chart.number("interval") != 0 ? m_lineHeight / 2 + 4 : 0);
        m_axis = axisAround(m_format.limits.value_or(Range{0, 100 * m_format.scale()}),
                            (bottom - top) * 4 / (m_lineHeight * 5));

        int labelWidth = 0;
        for (int i = 0; i <= m_axis.count; ++i)
            labelWidth = std::max(labelWidth, m_kit.widthOf(labelAt(i, 0), m_font, 0));
        const int left = m_inside.left() + labelWidth + gap;
        const int width = m_inside.right() - left - (AxisWidth - 1);
        const QSize plot(width, bottom - top);
        const QSize least(std::max(16, 2 * m_lineHeight), std::max(2 * m_lineHeight, m_axis.count));
        if (!checkSize(m_kit, m_chart.area(0).size(), m_chart.area(0).size() - plot + least))
            return false;

        const int samples = m_chart.number("samples");
        m_plan.across = std::max(width / samples, AxisWidth);
        m_history.length = std::min(width / m_plan.across, MostSteps);
        if (m_history.length < samples)
            m_kit.warn(Warning::ShortChart,
                       Tr::tr("this chart has room for only %1 of its %2 samples")
                           .arg(m_history.length)
                           .arg(samples));
        m_plan.upwards = (plot.height() + MostSteps - 1) / MostSteps;
        m_history.steps = plot.height() / m_plan.upwards / m_axis.count * m_axis.count;
        m_plan.plot = {QPoint(left, bottom - m_history.steps * m_plan.upwards),
                       QPoint(left + m_history.length * m_plan.across + AxisWidth - 1, bottom)};
        m_plan.hasGraphs = hasCommand(m_kit.model, m_kit.firmware, DrawGraphAlongX);
        return true;
    }

    /// In the numbers of another curve. None if that has too few decimals.
    std::optional<int> inNumbersOf(const ValueFormat &format, qint64 number) const
    {
        const qint64 scaled = number * format.scale();
        const qint64 own = scaled / m_format.scale();
        return scaled % m_format.scale() == 0 && std::in_range<int>(own) && own != INT_MIN
                   ? std::optional(int(own))
                   : std::nullopt;
    }

    bool findCurves()
    {
        constexpr qint64 LargestSpan = 8'000'000; // The runtime multiplies it by the steps.
        const QList<ValueDefinition> &values = m_kit.source.symbols.values;
        const ValueDefinition &first = values[m_value];
        for (int i = m_chart.spec->indexOf("value"); i < m_chart.numbers.size(); ++i) {
            const int index = m_chart.number(i);
            if (std::ranges::count(m_history.curves, index, &ChartCurve::value) > 0)
                continue;
            const ValueDefinition &value = values[index];
            const std::optional<int> low = inNumbersOf(value.format, m_axis.low);
            const std::optional<int> high = inNumbersOf(value.format, m_axis.high());
            const std::optional<Range> &own = value.format.limits;
            if (value.isSet
                && (!first.isSet || first.set.value().chooser != value.set.value().chooser))
                m_kit.fail(Tr::tr("'%1' is a set, so the first curve must be one too, with the "
                                  "same chooser")
                               .arg(value.name));
            else if (!low || !high || (own && (own->maximum < *low || own->minimum > *high)))
                m_kit.fail(
                    Tr::tr(
                        "all curves share the axis from %2 to %3, which the decimals or the limits "
                        "of '%1' do not suit; change those, or give it a chart of its own")
                        .arg(value.name, QString::fromLatin1(labelAt(0, 0)),
                             QString::fromLatin1(labelAt(m_axis.count, 0))));
            else if (qint64(*high) - *low > LargestSpan)
                m_kit.fail(
                    Tr::tr("the ends of an axis are at most %2 apart in the last decimal of '%1'")
                        .arg(value.name)
                        .arg(LargestSpan));
            else
                m_history.curves.push_back({index, {*low, *high}});
        }
        m_history.members = first.isSet ? first.set.value().count() : 1;
        m_history.sweeps = m_chart.id() == DrawSweepChart;
        m_history.interval = m_chart.number("interval");
        return !m_kit.source.reporter.hasFaults();
    }

    bool keepHistory()
    {
        std::vector<ChartHistory> &histories = m_kit.widgets.histories;
        m_plan.history = int(std::ranges::find(histories, m_history) - histories.begin());
        if (m_plan.history == std::ssize(histories))
            histories.push_back(m_history);

        int bytes = 0;
        for (const ChartHistory &each : histories)
            bytes += each.bytes();
        const bool fits = bytes <= MaxSampleBytes && std::ssize(histories) <= MaxValues;
        if (!fits)
            m_kit.fail(Tr::tr("a project has at most %1 charts, with %2 bytes of samples in all")
                           .arg(MaxValues)
                           .arg(MaxSampleBytes));
        return fits;
    }

    int rowOfStep(int index) const
    {
        return m_plan.plot.bottom()
               - index * (m_plan.plot.height() - 1) / std::max(m_axis.count, 1);
    }

    /// Without an `#ST`, all pages get the signs and the unit of the first.
    QByteArray onAllPages(const std::function<QByteArray(int)> &textOn)
    {
        return m_kit.textForAllPages(textOn).value_or(textOn(0));
    }

    void labelNumbers()
    {
        QRect cell(m_inside.left(), 0, m_plan.plot.left() - m_kit.gap() - m_inside.left(),
                   m_lineHeight);
        for (int i = 0; i <= m_axis.count; ++i) {
            cell.moveTop(rowOfStep(i) - m_lineHeight / 2);
            m_writer.text(cell, TextSide::Right,
                          onAllPages([&](int page) { return labelAt(i, page); }));
        }

        const QByteArray unit =
            onAllPages([this](int page) { return unitOf(m_kit, m_value, page).trimmed(); });
        const bool isNarrow =
            m_kit.widthOf(unitOf(m_kit, m_value, 0).trimmed(), m_font, 0) <= cell.width();
        cell.translate(0, 1 - m_lineHeight);
        if (!unit.isEmpty())
            m_writer.text(cell, isNarrow ? TextSide::Right : TextSide::Left, unit);
    }

    /// They count back from the newest sample, or on a chart that sweeps on from the axis.
    void labelTimes()
    {
        const qint64 interval = m_history.interval;
        const int span = (m_history.length - 1) * m_plan.across;
        const int pitch = m_kit.widthOf("-000 min", m_font, 0);
        const TimeStep step = timeStepAbove(interval * pitch / m_plan.across);
        if (interval == 0 || step.count == 0)
            return;

        const int count = int(interval * (m_history.length - 1) / step.milliseconds);
        for (int i = 0; i <= count; ++i) {
            const auto way = int(i * step.milliseconds * m_plan.across / interval);
            const int x = m_plan.plot.left() + (m_history.sweeps ? way : span - way);
            QByteArray label = QByteArray::number((m_history.sweeps ? i : -i) * step.count);
            if (i == (m_history.sweeps ? count : 0))
                label += ' ' + QByteArray(step.unit);

            const int width = m_kit.widthOf(label, m_font, 0);
            const int left = std::min(x - width / 2, m_inside.right() + 1 - width);
            m_writer.fill({x, m_plan.plot.bottom() + 2, 1, 2}, m_kit.colour(ColourRole::Line));
            m_writer.text(
                {std::max(left, m_inside.left()), m_plan.plot.bottom() + 4, width, m_lineHeight},
                TextSide::Left, label);
        }
    }

    void chooseStyles()
    {
        constexpr int SkyBlue = 15;
        constexpr int Violet = 11;
        const PanelSource &source = m_kit.source;
        const bool hasColour = m_kit.model.hasColour();
        const int accent = m_kit.colour(ColourRole::Accent);
        const std::array colours = {accent, m_kit.colour(ColourRole::Muted),
                                    accent == SkyBlue ? Violet - 1 : m_kit.colour(ColourRole::Text),
                                    Violet};
        m_plan.styles = hasColour ? QList{source.command(SetLineThickness, {2, 2}),
                                          source.command(SetLinePattern, {0})}
                                  : QList{source.command(SetLineMode, {1})};
        for (std::size_t i = 0; i < m_history.curves.size(); ++i) {
            const int pen = i % 2 == 0 ? 2 : 1;
            m_plan.curveStyles.append(hasColour ? source.command(SetLineColours, {colours.at(i), 0})
                                                : source.command(SetLineThickness, {pen, pen}));
        }
    }

    /// The columns of every sample are the same, so that copying them keeps the grid. The eDIP240's
    /// has a dot for each sample, which its clipboard repeats.
    WidgetWriter groundWith(const QList<Command> &limits) const
    {
        WidgetWriter ground(m_kit);
        const QRect all = m_plan.plot.adjusted(AxisWidth, 0, 0, 1);
        const auto line = [&](int y, ColourRole role) {
            ground.fill({all.left(), y, all.width(), 1}, m_kit.colour(role));
        };
        ground.fill(all, m_kit.colour(ColourRole::Surface));
        for (int i = m_axis.count; i >= 0; --i) {
            if (m_kit.model.hasColour() || i == 0)
                line(rowOfStep(i), ColourRole::Line);
            else
                ground.fill({all.left(), rowOfStep(i), 1, 1}, 1);
        }
        for (int done = m_plan.across; !m_kit.model.hasColour() && done < all.width(); done *= 2) {
            ground.add(SaveArea,
                       {all.topLeft(), QSize(std::min(done, all.width() - done), all.height())});
            ground.add(PasteArea, {all.left() + done, all.top()});
        }

        for (const Command &limit : limits) {
            const auto curve =
                std::ranges::find(m_history.curves, limit.number("value"), &ChartCurve::value);
            const int number = limit.number("amount");
            if (curve == m_history.curves.end() || !curve->numbers.contains(number)) {
                m_kit.fail(Tr::tr("a 'LimitLine:' of this chart must name one of its curves, and "
                                  "lie on its axis, from %1 to %2")
                               .arg(QString::fromLatin1(labelAt(0, 0)),
                                    QString::fromLatin1(labelAt(m_axis.count, 0))));
                continue;
            }
            const qint64 span = qint64(curve->numbers.maximum) - curve->numbers.minimum;
            const qint64 steps =
                ((qint64(number) - curve->numbers.minimum) * m_history.steps + span / 2) / span;
            line(m_plan.plot.bottom() - int(steps) * m_plan.upwards, ColourRole::Warning);
        }
        return ground;
    }

    /// Each climbs to a level of its own, and swings about that.
    QList<Command> sampleCurves() const
    {
        constexpr std::array Swing = {0, 2, 3, 2, 0, -2, -3, -2};
        const PanelSource &source = m_kit.source;
        QList<Command> commands = m_plan.styles;
        const int last = m_history.length - 1;
        for (auto curve = int(m_plan.curveStyles.size()); curve-- > 0;) {
            const auto pointAt = [&](int position) {
                const int percent =
                    std::min(10 + 130 * position / last, 78 - 17 * curve)
                    + Swing.at((position / 2 + 3 * curve) % Swing.size()) / (curve + 1);
                return QPoint(m_plan.plot.left() + position * m_plan.across,
                              m_plan.plot.bottom() - percent * m_plan.plot.height() / 100);
            };
            commands.append(m_plan.curveStyles[curve]);
            for (int position = 0; position < last; position += 2) {
                const QLine line(pointAt(position), pointAt(std::min(position + 2, last)));
                commands.append(
                    source.command(DrawLine, {line.x1(), line.y1(), line.x2(), line.y2()}));
            }
        }
        return commands;
    }

    WidgetWriter &m_writer;
    WidgetKit &m_kit;
    const Command &m_chart;
    int m_value;
    const ValueFormat &m_format;
    int m_font;
    int m_lineHeight;
    QRect m_inside;
    Axis m_axis;
    ChartHistory m_history;
    ChartPlan m_plan;
};

} // namespace

std::optional<ChartPlan> writeChart(WidgetWriter &writer, const Command &chart,
                                    const QList<Command> &limits, Preview &preview)
{
    return ChartWriter(writer, chart).write(limits, preview);
}

} // namespace edip
