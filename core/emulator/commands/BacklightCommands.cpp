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

} // namespace

bool executeBacklightCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case SwitchBacklight:
        m.outputs.backlight.turnOn(TimedSwitch::durationOf(c.number(0)), m.now);
        break;
    case SetBrightness: setBrightness(m, c); break;
    case IncreaseBrightness: dim(m, m.outputs.dimmer.settings().percent + 1); break;
    case DecreaseBrightness: dim(m, m.outputs.dimmer.settings().percent - 1); break;
    case SetFadeTime: setFadeTime(m, c); break;
    case DimWithBargraph:
        m.outputs.dimmingBargraph = c.number(0);
        showBrightness(m);
        break;
    case DimWithInstrument:
        m.outputs.dimmingInstrument = c.number(0);
        showBrightness(m);
        break;
    case SaveBrightness: m.retained.brightness = m.outputs.dimmer.settings(); break;
    default: return false;
    }
    return true;
}

} // namespace edip
