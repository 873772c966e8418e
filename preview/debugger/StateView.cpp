#include "preview/debugger/StateView.h"

#include "device/Bytes.h"
#include "emulator/Explanation.h"
#include "formats/pictures/PictureFile.h"

#include <QHeaderView>

namespace edip {
namespace {

struct StateRow {
    QString name;
    QString value;
    QColor colour;
};

struct StateGroup {
    QString title;
    QList<StateRow> rows;
    QString value;
};

QList<StateRow> fontRows(const Machine &machine)
{
    const auto row = [](const QString &name, const TextStyle &style) {
        return StateRow{name, QString::number(style.font)};
    };
    return {row(StateView::tr("text"), machine.drawing.text.style),
            row(StateView::tr("key labels"), machine.touchSettings.face.labelStyle),
            row(StateView::tr("menus"), machine.menu.style.text)};
}

QList<StateRow> colourRows(const Machine &machine)
{
    QList<StateRow> rows;
    const auto add = [&](const QString &name, ColourPair pair) {
        const bool isSeen = pair.foreground != Colour::Transparent;
        rows.append(
            {name, QString("%1, %2").arg(int(pair.foreground)).arg(int(pair.background)),
             isSeen ? QColor(fromRgb565(machine.palette.valueOf(pair.foreground))) : QColor()});
    };
    if (!machine.model->hasColour()) {
        const auto mode = [](std::optional<LinkMode> link) {
            return StateView::tr("link mode %1").arg(link ? int(*link) : 0);
        };
        return {{StateView::tr("text"), mode(machine.drawing.text.mode)},
                {StateView::tr("lines"), mode(machine.drawing.lines.mode)}};
    }
    const ByState<Colour> &labels = machine.touchSettings.face.labelColours;
    add(StateView::tr("text"), machine.drawing.text.style.colours);
    add(StateView::tr("lines"), machine.drawing.lines.colours);
    add(StateView::tr("display"), machine.drawing.displayColours);
    add(StateView::tr("key labels"), {labels[0], labels[1]});
    add(StateView::tr("bargraphs"), machine.gaugeSettings.barColours);
    return rows;
}

QList<StateRow> touchRows(const Machine &machine)
{
    QList<StateRow> rows;
    for (const TouchArea &touch : machine.touch.areas()) {
        const QRect &area = touch.area;
        const QString corners = QString("%1,%2, %3,%4")
                                    .arg(area.left())
                                    .arg(area.top())
                                    .arg(area.right())
                                    .arg(area.bottom());
        rows.append({describe(touch),
                     touch.isOn ? StateView::tr("%1, switched on").arg(corners) : corners});
    }
    return rows;
}

QList<StateRow> gaugeRows(const Machine &machine)
{
    QList<StateRow> rows;
    const auto add = [&rows](const QString &name, const Gauge &gauge) {
        rows.append({name, StateView::tr("%1 of %2..%3")
                               .arg(gauge.value)
                               .arg(gauge.range.start)
                               .arg(gauge.range.end)});
    };
    for (const auto &[number, bar] : machine.bargraphs)
        add(StateView::tr("bargraph %1").arg(number), bar);
    for (const auto &[number, instrument] : machine.instruments)
        add(StateView::tr("instrument %1").arg(number), instrument);
    return rows;
}

QList<StateRow> timerRows(const Machine &machine)
{
    QList<StateRow> rows;
    for (int number = 1; number <= MacroTimers::ProcessCount + 1; ++number) {
        if (const TimedSeries *series = machine.timers.running(number)) {
            rows.append({number <= MacroTimers::ProcessCount
                             ? StateView::tr("process %1").arg(number)
                             : StateView::tr("automatic macros"),
                         StateView::tr("after a pause of %1 ms").arg(series->pause.count())});
        }
    }
    return rows;
}

} // namespace

StateView::StateView()
{
    setAccessibleName(tr("State of the display"));
    setHeaderLabels({tr("State"), tr("Value")});
    setUniformRowHeights(true);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
}

void StateView::showState(const Machine &machine)
{
    const QByteArray &replies = machine.port.replies();
    const QList<StateGroup> groups = {
        {tr("Fonts"), fontRows(machine)},
        {tr("Colours"), colourRows(machine)},
        {tr("Touch areas"), touchRows(machine)},
        {tr("Bargraphs and instruments"), gaugeRows(machine)},
        {tr("Processes"), timerRows(machine)},
        {tr("Send buffer"), {}, replies.isEmpty() ? tr("empty") : hexText(replies.left(64))},
        {tr("Page"), {}, QString::number(machine.macroSettings.page)},
    };
    for (int index = 0; index < groups.size(); ++index) {
        const StateGroup &group = groups[index];
        QTreeWidgetItem *item =
            index < topLevelItemCount() ? topLevelItem(index) : new QTreeWidgetItem(this);
        QStringList summary;
        while (item->childCount() > group.rows.size())
            delete item->child(0);
        for (int i = 0; i < group.rows.size(); ++i) {
            const StateRow &row = group.rows[i];
            QTreeWidgetItem *child =
                i < item->childCount() ? item->child(i) : new QTreeWidgetItem(item);
            child->setText(0, row.name);
            child->setText(1, row.value);
            child->setData(1, Qt::DecorationRole, row.colour.isValid() ? row.colour : QVariant());
            summary.append(row.name + ": " + row.value);
        }
        item->setText(0, group.title);
        item->setText(1, group.value + summary.mid(0, 6).join("; "));
    }
}

} // namespace edip
