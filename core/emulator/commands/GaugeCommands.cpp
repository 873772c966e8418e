#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "emulator/controls/Gauges.h"

namespace edip {
namespace {

TextStyle &bargraphStyle(Machine &machine)
{
    return machine.gaugeSettings.bargraphReadings;
}

TextStyle &instrumentStyle(Machine &machine)
{
    return machine.gaugeSettings.instrumentReadings;
}

TouchKind touchKindOf(GaugeKind kind)
{
    return kind == GaugeKind::Bargraph ? TouchKind::Bargraph : TouchKind::Instrument;
}

void setBargraphColours(Machine &machine, const Command &command)
{
    readColours(machine.gaugeSettings.barColours, command);
    readColour(machine.gaugeSettings.boxColour, command, 2);
}

template <Direction Growth>
void defineBargraph(Machine &machine, const Command &command)
{
    if (!checkArgument(machine, command, 0))
        return;
    const GaugeSettings &settings = machine.gaugeSettings;
    const int type = command.number(7);
    Bargraph bar{{command.area(1), {command.number(5), command.number(6)}, command.number(5)},
                 Growth,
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

using GaugeAction = void (*)(Machine &, GaugeId, const Command &);

/// Acts on the gauge that the argument at `Index` names, or reports that it is not defined.
template <GaugeKind Kind, GaugeAction Action, int Index = 0>
void withGauge(Machine &machine, const Command &command)
{
    const GaugeId id{Kind, command.number(Index)};
    if (findGauge(machine, id)) {
        Action(machine, id, command);
        return;
    }
    const QString message = Kind == GaugeKind::Bargraph
                                ? Tr::tr("%1: bargraph %2 is not defined")
                                : Tr::tr("%1: instrument %2 is not defined");
    machine.report(message.arg(command.spec->name()).arg(id.number));
}

void setValue(Machine &machine, GaugeId id, const Command &command)
{
    setGaugeValue(machine, id, command.number(1));
}

void redraw(Machine &machine, GaugeId id, const Command & /*command*/)
{
    drawGauge(machine, id);
}

void sendValue(Machine &machine, GaugeId id, const Command & /*command*/)
{
    sendGaugeValue(machine, id);
}

void makeTouchable(Machine &machine, GaugeId id, const Command & /*command*/)
{
    machine.addTouchArea(
        {.kind = touchKindOf(id.kind), .area = findGauge(machine, id)->area, .number = id.number});
}

void showReading(Machine &machine, GaugeId id, const Command &command)
{
    if (const std::optional<Scale> scale = scaleArgument(machine, command)) {
        const TextStyle &style =
            id.kind == GaugeKind::Bargraph ? bargraphStyle(machine) : instrumentStyle(machine);
        findGauge(machine, id)->reading = {*scale, style, command.point(1)};
        drawGauge(machine, id);
    }
}

void tieToAnalog(Machine &machine, GaugeId id, const Command &command)
{
    findGauge(machine, id)->analogChannel = command.number(0);
}

/// Projects delete gauges just in case, so an undefined one is no fault.
template <GaugeKind Kind>
void remove(Machine &machine, const Command &command)
{
    const Gauge *gauge = findGauge(machine, {Kind, command.number(0)});
    if (gauge && command.flag(1)) {
        machine.erase(gauge->area);
        machine.erase(gauge->reading ? gauge->reading->covered : QRect());
    }
    machine.touch.remove(touchKindOf(Kind), command.number(0));
    if (Kind == GaugeKind::Bargraph)
        machine.bargraphs.erase(command.number(0));
    else
        machine.instruments.erase(command.number(0));
}

struct GaugeCommands {
    CommandId setValue;
    CommandId redraw;
    CommandId send;
    CommandId remove;
    CommandId touch;
    CommandId reading;
    CommandId analog;
};

template <GaugeKind Kind>
void addCommon(Handlers &on, const GaugeCommands &ids)
{
    on.add(ids.setValue, withGauge<Kind, setValue>);
    on.add(ids.redraw, withGauge<Kind, redraw>);
    on.add(ids.send, withGauge<Kind, sendValue>);
    on.add(ids.remove, remove<Kind>);
    on.add(ids.touch, withGauge<Kind, makeTouchable>);
    on.add(ids.reading, withGauge<Kind, showReading>);
    on.add(ids.analog, withGauge<Kind, tieToAnalog, 1>);
}

} // namespace

void addGaugeHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(SetBargraphColours, setBargraphColours);
    on.add(SetBargraphPattern,
           [](Machine &m, const Command &c) { m.gaugeSettings.pattern = c.number(0); });
    on.add(SetBargraphBorder,
           [](Machine &m, const Command &c) { m.gaugeSettings.border = c.number(0); });
    on.add(SetBargraphLineWidth,
           [](Machine &m, const Command &c) { m.gaugeSettings.lineWidth = c.number(0); });
    on.add(DefineBargraphRight, defineBargraph<Direction::Right>);
    on.add(DefineBargraphLeft, defineBargraph<Direction::Left>);
    on.add(DefineBargraphUp, defineBargraph<Direction::Up>);
    on.add(DefineBargraphDown, defineBargraph<Direction::Down>);
    on.add(SetBargraphValueColours,
           [](Machine &m, const Command &c) { readColours(bargraphStyle(m).colours, c); });
    addStyleHandlers<bargraphStyle>(on, SetBargraphValueFont, SetBargraphValueZoom,
                                    SetBargraphValueSpacing, SetBargraphValueAngle);
    addCommon<GaugeKind::Bargraph>(on, {SetBargraphValue, RedrawBargraph, SendBargraphValue,
                                        DeleteBargraph, TouchBargraph, ShowBargraphValue,
                                        TieBargraphToAnalog});

    on.add(DefineInstrument, defineInstrument);
    on.add(SetInstrumentValueColours,
           [](Machine &m, const Command &c) { readColours(instrumentStyle(m).colours, c); });
    addStyleHandlers<instrumentStyle>(on, SetInstrumentValueFont, SetInstrumentValueZoom,
                                      SetInstrumentValueSpacing, SetInstrumentValueAngle);
    addCommon<GaugeKind::Instrument>(on, {SetInstrumentValue, RedrawInstrument, SendInstrumentValue,
                                          DeleteInstrument, TouchInstrument, ShowInstrumentValue,
                                          TieInstrumentToAnalog});
}

} // namespace edip
