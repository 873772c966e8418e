#include "emulator/controls/Gauges.h"

namespace edip {
namespace {

void drawReading(Machine &machine, Gauge &gauge)
{
    if (gauge.reading)
        gauge.reading->draw(machine.painter(), machine.palette,
                            machine.font(gauge.reading->style.font), gauge.value);
}

void moveGauge(Machine &machine, GaugeId id, int value)
{
    Gauge &gauge = *findGauge(machine, id);
    const int previous = std::exchange(gauge.value, gauge.range.clamp(value));
    if (id.kind == GaugeKind::Bargraph)
        machine.bargraphs.at(id.number).drawChange(machine.painter(), machine.palette, previous);
    else
        machine.instruments.at(id.number).drawChange(machine.painter(), previous);
    drawReading(machine, gauge);
}

std::array<GaugeId, 2> dimmingGauges(const Outputs &outputs)
{
    return {{{GaugeKind::Bargraph, outputs.dimmingBargraph},
             {GaugeKind::Instrument, outputs.dimmingInstrument}}};
}

template <typename Map>
Gauge *findIn(Map &gauges, int number)
{
    const auto found = gauges.find(number);
    return found == gauges.end() ? nullptr : &found->second;
}

} // namespace

Gauge *findGauge(Machine &machine, GaugeId id)
{
    return id.kind == GaugeKind::Bargraph ? findIn(machine.bargraphs, id.number)
                                          : findIn(machine.instruments, id.number);
}

void drawGauge(Machine &machine, GaugeId id)
{
    if (id.kind == GaugeKind::Bargraph)
        machine.bargraphs.at(id.number).draw(machine.painter(), machine.palette);
    else
        machine.instruments.at(id.number).draw(machine.painter());
    drawReading(machine, *findGauge(machine, id));
}

void setGaugeValue(Machine &machine, GaugeId id, int value)
{
    moveGauge(machine, id, value);
    if (std::ranges::count(dimmingGauges(machine.outputs), id) > 0) {
        Dimmer &dimmer = machine.outputs.dimmer;
        dimmer.change(
            {findGauge(machine, id)->range.stepsTo(value, 100), dimmer.settings().fullFade},
            machine.now);
    }
}

int gaugeValueAt(Machine &machine, GaugeId id, QPoint point)
{
    return id.kind == GaugeKind::Bargraph ? machine.bargraphs.at(id.number).valueAt(point)
                                          : machine.instruments.at(id.number).valueAt(point);
}

void sendGaugeValue(Machine &machine, GaugeId id)
{
    machine.reply(id.kind == GaugeKind::Bargraph ? ReplyKind::Bargraph : ReplyKind::Instrument,
                  {id.number, findGauge(machine, id)->value});
}

void showBrightness(Machine &machine)
{
    for (const GaugeId id : dimmingGauges(machine.outputs)) {
        if (const Gauge *gauge = findGauge(machine, id))
            moveGauge(machine, id,
                      gauge->range.valueAt(machine.outputs.dimmer.settings().percent, 100));
    }
}

} // namespace edip
