#include "preview/values/ValuesPanel.h"

#include "preview/simulator/Simulator.h"
#include "preview/values/ValueRow.h"
#include "widgets/Icons.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>
#include <QToolBar>
#include <QToolButton>

#include <cmath>

namespace edip {

ValuesPanel::ValuesPanel(Simulator &simulator, QAction &wanders, QAction &hostsDisplay)
    : m_simulator(simulator)
    , m_scroller(scrollerAround(new QWidget))
    , m_note(makeTextLabel("valuesNote", {}))
{
    auto *bar = new QToolBar;
    bar->addActions({&wanders, &hostsDisplay});
    layOutWithToolBar(*this, bar, m_scroller);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    layout()->addWidget(m_note);
    m_note->setContentsMargins(6, 2, 6, 2);
    m_note->hide();

    m_wandering.setInterval(Milliseconds(200));
    const auto followSwitch = [this, &wanders] {
        wanders.isChecked() ? m_wandering.start() : m_wandering.stop();
    };
    connect(&wanders, &QAction::toggled, this, followSwitch);
    connect(&m_wandering, &QTimer::timeout, this, &ValuesPanel::wander);
    connect(&simulator, &Simulator::advanced, this, &ValuesPanel::refresh);
    followSwitch();
    listValues(simulator.timeline().host());
    refresh();
}

void ValuesPanel::showNote(const QString &note)
{
    m_note->setText(note);
    m_note->setHidden(note.isEmpty());
    m_showsRefusal = false;
}

void ValuesPanel::refresh()
{
    const Timeline &timeline = m_simulator.timeline();
    const PanelHost *host = timeline.host();
    if (timeline.tables() != m_tables || (m_tables && !host) != m_hasOtherHost)
        listValues(host);
    for (const auto &[value, row] : m_rows)
        row->showContent(host->content(value));
}

void ValuesPanel::listValues(const PanelHost *host)
{
    m_tables = m_simulator.timeline().tables();
    m_hasOtherHost = m_tables && !host;
    m_rows.clear();
    auto *list = new QWidget;
    auto *form = new QFormLayout(list);
    if (!host) {
        form->addRow(makeTextLabel(
            "noValues", m_hasOtherHost ? tr("The host on the simulator's port holds the values.")
                                       : tr("The project has no values. Place a read-out on the "
                                            "canvas, or write a line such as: %1")
                                             .arg("Value: Room, \"--.- °C\"")));
    }
    for (int value = 0; host && value < host->values().size(); ++value) {
        const ValueDefinition &definition = host->values()[value];
        if (definition.isSet)
            continue;
        ValueRow *row = m_rows[value] = new ValueRow(definition.name, definition.format);
        form->addRow(definition.name, row);
        if (host->state().sampleCounts.contains(value))
            row->layout()->addWidget(makeSampleButton(value, definition.name));
        if (host->state().lists.contains(value))
            form->addRow(tr("Rows of %1").arg(definition.name), makeRowCount(value, *host));
        connect(row, &ValueRow::refused, this,
                [this, name = definition.name](const QString &reason) {
                    showNote(name + ": " + reason);
                    m_showsRefusal = true;
                });
        connect(row, &ValueRow::edited, this,
                [this, value, tables = m_tables](const ValueContent &content) {
                    change(tables, [&](PanelState &state) { state.values[value] = content; });
                });
    }
    m_scroller->takeWidget()->deleteLater();
    m_scroller->setWidget(list);
}

QWidget *ValuesPanel::makeSampleButton(int value, const QString &name)
{
    auto *button = named(new QToolButton, "sample." + name, tr("Add a sample of %1").arg(name));
    button->setIcon(lineIcon("chart"));
    button->setToolTip(tr("Add a sample to its chart"));
    connect(button, &QToolButton::clicked, this, [this, value, tables = m_tables] {
        change(tables, [value](PanelState &state) { ++state.sampleCounts[value]; });
    });
    return button;
}

QWidget *ValuesPanel::makeRowCount(int value, const PanelHost &host)
{
    const QString name = host.values()[value].name;
    auto *count = named(new QSpinBox, "rows." + name, tr("Rows of %1").arg(name));
    count->setRange(0, MaxListRows);
    count->setValue(host.state().lists.at(value).count);
    count->setKeyboardTracking(false);
    connect(count, &QSpinBox::valueChanged, this, [this, value, tables = m_tables](int rows) {
        change(tables, [=](PanelState &state) { state.lists[value] = {rows}; });
    });
    return count;
}

void ValuesPanel::change(const SharedTables &tables, const std::function<void(PanelState &)> &alter)
{
    const PanelHost *host = m_simulator.timeline().host();
    if (!host || host->tables() != tables) // A field that goes loses the focus.
        return;
    if (std::exchange(m_showsRefusal, false))
        showNote({});
    PanelState changed = host->state();
    alter(changed);
    m_simulator.follow(host->state(), changed);
}

/// A measurement is a number whose sample is dashes. In a project without any, all numbers wander.
/// Each step gives the charts a sample.
void ValuesPanel::wander()
{
    const PanelHost *host = m_simulator.timeline().host();
    if (!host)
        return;
    PanelState changed = host->state();
    const auto isNumber = [&](const ValueDefinition &value) {
        return value.format.kind == ValueKind::Number && !value.isSet
               && !changed.lists.contains(int(&value - host->values().constData()));
    };
    const auto isMeasured = [&](const ValueDefinition &value) {
        return isNumber(value) && !value.format.initial.number;
    };
    const bool hasMeasurements = std::ranges::any_of(host->values(), isMeasured);
    ++m_wanderedSteps;
    for (int value = 0; value < changed.values.size(); ++value) {
        const ValueDefinition &definition = host->values()[value];
        if (hasMeasurements ? !isMeasured(definition) : !isNumber(definition))
            continue;
        // Each has its own pace, of about half a minute a round.
        const Range range = usualRangeOf(definition.format);
        const double share =
            0.5 + 0.4 * std::sin(m_wanderedSteps / (20.0 + 3 * (value % 5)) + value);
        changed.values[value] = {
            int(std::lerp(double(range.minimum), double(range.maximum), share))};
    }
    for (auto &[value, count] : changed.sampleCounts)
        ++count;
    m_simulator.follow(host->state(), changed);
}

} // namespace edip
