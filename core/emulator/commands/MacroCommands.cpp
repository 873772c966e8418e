#include "device/Tr.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

/// An empty macro is not stored, so calling a missing one is no fault.
void runMacro(Machine &machine, const Command &command)
{
    machine.callMacro(*command.spec->parameters[0].object, command.number(0));
}

void switchMacros(Machine &machine, const Command &command, bool disables)
{
    constexpr QByteArrayView Letters = "NTMPBXVC"; // In the order of ObjectKind.
    const char letter = static_cast<char>(command.number(0));
    if (const QByteArray &allowed = command.spec->parameters.front().letters;
        !allowed.contains(letter)) {
        machine.report(
            Tr::tr("%1: expected one of the letters %2").arg(command.spec->name(), allowed));
        return;
    }
    for (int i = 0; i < Letters.size(); ++i) {
        const auto kind = static_cast<ObjectKind>(static_cast<int>(ObjectKind::Macro) + i);
        for (int number = command.number(1);
             (letter == 'A' || letter == Letters[i]) && number <= command.number(2); ++number)
            machine.macroSettings.disabled[kind][number] = disables;
    }
}

void runLater(Machine &machine, const Command &command)
{
    const Milliseconds delay = tenthsOfSecond(command.number(1));
    const Series macro(command.number(0), command.number(0), SeriesOrder::Once);
    machine.timers.startAutomatic({ObjectKind::Macro, macro, delay, machine.now + delay});
}

void runSeries(Machine &machine, const Command &command, SeriesOrder order)
{
    machine.timers.startAutomatic({ObjectKind::Macro,
                                   Series(command.number(0), command.number(1), order),
                                   tenthsOfSecond(command.number(2)), machine.now});
}

void defineProcess(Machine &machine, const Command &command)
{
    if (!checkArgument(machine, command, 0))
        return;
    const Series macros(command.number(2), command.number(3),
                        enumArgument<SeriesOrder>(command, 1));
    const Milliseconds pause = tenthsOfSecond(command.number(4));
    machine.timers.startProcess(command.number(0), {*command.spec->parameters[2].object, macros,
                                                    pause, machine.now + pause});
}

void setProcessInterval(Machine &machine, const Command &command)
{
    if (checkArgument(machine, command, 0))
        machine.timers.setProcessPause(command.number(0), tenthsOfSecond(command.number(1)),
                                       machine.now);
}

} // namespace

bool executeMacroCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case RunMacro:
    case RunTouchMacro:
    case RunMenuMacro:
    case RunPortMacro:
    case RunBitMacro:
    case RunMatrixMacro:
    case RunProcessMacro:
    case RunAnalogMacro: runMacro(m, c); break;
    case DisableMacros: switchMacros(m, c, true); break;
    case EnableMacros: switchMacros(m, c, false); break;
    case SelectPage: m.macroSettings.page = clampedArgument(c, 0); break;
    case SavePage: m.macroSettings.savedPage = m.macroSettings.page; break;
    case RestorePage: m.macroSettings.page = m.macroSettings.savedPage; break;
    case RunMacroLater: runLater(m, c); break;
    case RunMacrosOnce: runSeries(m, c, SeriesOrder::Once); break;
    case RunMacrosInCycle: runSeries(m, c, SeriesOrder::Cycle); break;
    case RunMacrosBackAndForth: runSeries(m, c, SeriesOrder::BackAndForth); break;
    case DefineProcess: defineProcess(m, c); break;
    case SetProcessInterval: setProcessInterval(m, c); break;
    case EnableProcesses: m.timers.enableProcesses(c.flag(0)); break;
    case Wait: m.busyUntil = m.now + tenthsOfSecond(c.number(0)); break;
    default: return false;
    }
    return true;
}

} // namespace edip
