#include "emulator/commands/Handlers.h"
#include "emulator/controls/Gauges.h"

namespace edip {
namespace {

void dim(Machine &machine, int percent)
{
    machine.outputs.dimmer.change({percent, machine.outputs.dimmer.settings().fullFade},
                                  machine.now);
    showBrightness(machine);
}

void setBrightness(Machine &machine, const Command &command)
{
    constexpr int OffAtOnce = 254;
    dim(machine, machine.model->dialect == Dialect::Edip240 && command.number(0) == OffAtOnce
                     ? 0
                     : command.number(0));
}

void setFadeTime(Machine &machine, const Command &command)
{
    Dimmer &dimmer = machine.outputs.dimmer;
    dimmer.change({dimmer.settings().percent, tenthsOfSecond(clampedArgument(command, 0))},
                  machine.now);
}

template <int Outputs::*Tied>
void tieGauge(Machine &machine, const Command &command)
{
    machine.outputs.*Tied = command.number(0);
    showBrightness(machine);
}

} // namespace

void addBacklightHandlers(Handlers &on)
{
    using enum CommandId;
    on.add(SwitchBacklight, [](Machine &m, const Command &c) {
        m.outputs.backlight.turnOn(TimedSwitch::durationOf(c.number(0)), m.now);
    });
    on.add(SetBrightness, setBrightness);
    on.add(IncreaseBrightness,
           [](Machine &m, const Command &) { dim(m, m.outputs.dimmer.settings().percent + 1); });
    on.add(DecreaseBrightness,
           [](Machine &m, const Command &) { dim(m, m.outputs.dimmer.settings().percent - 1); });
    on.add(SetFadeTime, setFadeTime);
    on.add(DimWithBargraph, tieGauge<&Outputs::dimmingBargraph>);
    on.add(DimWithInstrument, tieGauge<&Outputs::dimmingInstrument>);
    on.add(SaveBrightness, [](Machine &m, const Command &) {
        m.retained.brightness = m.outputs.dimmer.settings();
    });
}

} // namespace edip
