#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "emulator/controls/Gauges.h"

namespace edip {
namespace {

TouchKind touchKindOf(GaugeKind kind)
{
    return kind == GaugeKind::Bargraph ? TouchKind::Bargraph : TouchKind::Instrument;
}

void defineBargraph(Machine &machine, const Command &command, Direction growth)
{
    if (!checkArgument(machine, command, 0))
        return;
    const GaugeSettings &settings = machine.gaugeSettings;
    const int type = command.number(7);
    Bargraph bar{{command.area(1), {command.number(5), command.number(6)}, command.number(5)},
                 growth,
                 (type & 1) != 0,
                 (type & 2) != 0,
                 settings.lineWidth,
                 settings.barColours,
                 settings.boxColour};
    if (machine.model->dialect == Dialect::Edip240 && bar.isLine)
        bar.lineWidth = command.number(8);
    else if (machine.model->dialect == Dialect::Edip240)
        bar.builtInPattern = command.number(8);
    else if ((type & 4) != 0)
        bar.border = machine.optionalImages(ObjectKind::Border, settings.border);
    else
        bar.pattern = machine.optionalImages(ObjectKind::Pattern, settings.pattern);

    machine.touch.remove(TouchKind::Bargraph, command.number(0));
    machine.bargraphs[command.number(0)] = bar;
    drawGauge(machine, {GaugeKind::Bargraph, command.number(0)});
}

void defineInstrument(Machine &machine, const Command &command)
{
    const ImageSet *images = machine.images(ObjectKind::Instrument, command.number(3));
    if (!checkArgument(machine, command, 0) || !images)
        return;
    const auto angle = enumArgument<Angle>(command, 4);
    const QRect area(command.point(1), turned(images->frames.front().pixels.size(), angle));
    const ObjectView stored =
        machine.flash.find({ObjectKind::Instrument, command.number(3), machine.macroSettings.page})
            .value();
    machine.touch.remove(TouchKind::Instrument, command.number(0));
    machine.instruments[command.number(0)] = {
        {area, {command.number(5), command.number(6)}, command.number(5)},
        images,
        needleSweep(stored.data),
        angle,
        machine.screen.cut(area)};
    drawGauge(machine, {GaugeKind::Instrument, command.number(0)});
}

void showReading(Machine &machine, GaugeId id, const Command &command, const TextStyle &style)
{
    if (const std::optional<Scale> scale = scaleArgument(machine, command)) {
        findGauge(machine, id)->reading = {*scale, style, command.point(1)};
        drawGauge(machine, id);
    }
}

/// For the commands that need a gauge that is defined. Reports one that is not.
void controlGauge(Machine &m, const Command &c, GaugeId id)
{
    Gauge *gauge = findGauge(m, id);
    if (!gauge) {
        const QString message = id.kind == GaugeKind::Bargraph
                                    ? Tr::tr("%1: bargraph %2 is not defined")
                                    : Tr::tr("%1: instrument %2 is not defined");
        m.report(message.arg(c.spec->name()).arg(id.number));
        return;
    }
    using enum CommandId;
    switch (c.id()) {
    case SetBargraphValue:
    case SetInstrumentValue: setGaugeValue(m, id, c.number(1)); break;
    case SendBargraphValue:
    case SendInstrumentValue: sendGaugeValue(m, id); break;
    case TouchBargraph:
    case TouchInstrument:
        m.addTouchArea({.kind = touchKindOf(id.kind), .area = gauge->area, .number = id.number});
        break;
    case ShowBargraphValue: showReading(m, id, c, m.gaugeSettings.bargraphReadings); break;
    case ShowInstrumentValue: showReading(m, id, c, m.gaugeSettings.instrumentReadings); break;
    case TieBargraphToAnalog:
    case TieInstrumentToAnalog: gauge->analogChannel = c.number(0); break;
    default: drawGauge(m, id); break;
    }
}

/// Projects delete gauges just in case, so an undefined one is no fault.
void deleteGauge(Machine &machine, const Command &command, GaugeKind kind)
{
    const Gauge *gauge = findGauge(machine, {kind, command.number(0)});
    if (gauge && command.flag(1)) {
        machine.erase(gauge->area);
        machine.erase(gauge->reading ? gauge->reading->covered : QRect());
    }
    machine.touch.remove(touchKindOf(kind), command.number(0));
    if (kind == GaugeKind::Bargraph)
        machine.bargraphs.erase(command.number(0));
    else
        machine.instruments.erase(command.number(0));
}

} // namespace

bool executeGaugeCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    TextStyle &barReading = m.gaugeSettings.bargraphReadings;
    TextStyle &dialReading = m.gaugeSettings.instrumentReadings;
    switch (c.id()) {
    case SetBargraphColours:
        readColours(m.gaugeSettings.barColours, c);
        readColour(m.gaugeSettings.boxColour, c, 2);
        break;
    case SetBargraphPattern: m.gaugeSettings.pattern = c.number(0); break;
    case SetBargraphBorder: m.gaugeSettings.border = c.number(0); break;
    case SetBargraphLineWidth: m.gaugeSettings.lineWidth = c.number(0); break;
    case DefineBargraphRight: defineBargraph(m, c, Direction::Right); break;
    case DefineBargraphLeft: defineBargraph(m, c, Direction::Left); break;
    case DefineBargraphUp: defineBargraph(m, c, Direction::Up); break;
    case DefineBargraphDown: defineBargraph(m, c, Direction::Down); break;
    case SetBargraphValueColours: readColours(barReading.colours, c); break;
    case SetBargraphValueFont: barReading.font = c.number(0); break;
    case SetBargraphValueZoom: barReading.metrics.zoom = clampedSize(c, 0); break;
    case SetBargraphValueSpacing: readSpacing(barReading.metrics, c); break;
    case SetBargraphValueAngle: barReading.angle = enumArgument<Angle>(c, 0); break;
    case SetBargraphValue:
    case RedrawBargraph:
    case SendBargraphValue:
    case TouchBargraph:
    case ShowBargraphValue: controlGauge(m, c, {GaugeKind::Bargraph, c.number(0)}); break;
    case TieBargraphToAnalog: controlGauge(m, c, {GaugeKind::Bargraph, c.number(1)}); break;
    case DeleteBargraph: deleteGauge(m, c, GaugeKind::Bargraph); break;

    case DefineInstrument: defineInstrument(m, c); break;
    case SetInstrumentValueColours: readColours(dialReading.colours, c); break;
    case SetInstrumentValueFont: dialReading.font = c.number(0); break;
    case SetInstrumentValueZoom: dialReading.metrics.zoom = clampedSize(c, 0); break;
    case SetInstrumentValueSpacing: readSpacing(dialReading.metrics, c); break;
    case SetInstrumentValueAngle: dialReading.angle = enumArgument<Angle>(c, 0); break;
    case SetInstrumentValue:
    case RedrawInstrument:
    case SendInstrumentValue:
    case TouchInstrument:
    case ShowInstrumentValue: controlGauge(m, c, {GaugeKind::Instrument, c.number(0)}); break;
    case TieInstrumentToAnalog: controlGauge(m, c, {GaugeKind::Instrument, c.number(1)}); break;
    case DeleteInstrument: deleteGauge(m, c, GaugeKind::Instrument); break;
    default: return false;
    }
    return true;
}

} // namespace edip
