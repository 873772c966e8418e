#include "device/Tr.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

/// An empty macro is not stored, so calling a missing one is no fault.
void runMacro(Machine &machine, const Command &command)
{
    machine.callMacro(*command.spec->parameters[0].object, command.number(0));
}

template <bool Disables>
void switchMacros(Machine &machine, const Command &command)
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
            machine.macroSettings.disabled[kind][number] = Disables;
    }
}

void runLater(Machine &machine, const Command &command)
{
    const Milliseconds delay = tenthsOfSecond(command.number(1));
    const Series macro(command.number(0), command.number(0), SeriesOrder::Once);
    machine.timers.startAutomatic({ObjectKind::Macro, macro, delay, machine.now + delay});
}

template <SeriesOrder Order>
void runSeries(Machine &machine, const Command &command)
{
    machine.timers.startAutomatic({ObjectKind::Macro,
                                   Series(command.number(0), command.number(1), Order),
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

void addMacroHandlers(Handlers &on)
{
    using enum CommandId;
    for (const CommandId id : {RunMacro, RunTouchMacro, RunMenuMacro, RunPortMacro, RunBitMacro,
                               RunMatrixMacro, RunProcessMacro, RunAnalogMacro})
        on.add(id, runMacro);
    on.add(DisableMacros, switchMacros<true>);
    on.add(EnableMacros, switchMacros<false>);
    on.add(SelectPage,
           [](Machine &m, const Command &c) { m.macroSettings.page = clampedArgument(c, 0); });
    on.add(SavePage,
           [](Machine &m, const Command &) { m.macroSettings.savedPage = m.macroSettings.page; });
    on.add(RestorePage,
           [](Machine &m, const Command &) { m.macroSettings.page = m.macroSettings.savedPage; });
    on.add(RunMacroLater, runLater);
    on.add(RunMacrosOnce, runSeries<SeriesOrder::Once>);
    on.add(RunMacrosInCycle, runSeries<SeriesOrder::Cycle>);
    on.add(RunMacrosBackAndForth, runSeries<SeriesOrder::BackAndForth>);
    on.add(DefineProcess, defineProcess);
    on.add(SetProcessInterval, setProcessInterval);
    on.add(EnableProcesses,
           [](Machine &m, const Command &c) { m.timers.enableProcesses(c.flag(0)); });
    on.add(Wait,
           [](Machine &m, const Command &c) { m.busyUntil = m.now + tenthsOfSecond(c.number(0)); });
}

} // namespace edip
