#include "device/table/TableBuilder.h"

namespace edip::table {
namespace {

using enum CommandId;

void addCalls(TableBuilder &t)
{
    t.startGroup(Tr::tr("Macros"));
    const auto macro = [](ObjectKind kind) {
        return object(kind, "macro", Tr::tr("macro number"));
    };
    const bool hasMenus = t.model().isIn(ModelsWithMenus);
    const Parameters selection =
        Parameters{
            {.name = "kind",
             .help = hasMenus ? Tr::tr(
                         "'N' normal, 'T' touch, 'M' menu, 'P' port, 'B' bit, 'X' matrix, 'C' "
                         "process, 'V' analogue, 'A' all")
                              : Tr::tr("'N' normal, 'T' touch, 'P' port, 'B' bit, 'X' matrix, 'C' "
                                       "process, 'V' analogue, 'A' all"),
             .kind = ParameterKind::Letter,
             .letters = hasMenus ? "NTMPBXCVA" : "NTPBXCVA"}}
        + number("first", Tr::tr("first macro number"))
        + number("last", Tr::tr("last macro number"));
    t.add(RunMacro, "MN", AllModels, Tr::tr("Run a macro"), macro(ObjectKind::Macro));
    t.add(RunTouchMacro, "MT", AllModels, Tr::tr("Run a touch macro"),
          macro(ObjectKind::TouchMacro));
    t.add(RunMenuMacro, "MM", ModelsWithMenus, Tr::tr("Run a menu macro"),
          macro(ObjectKind::MenuMacro));
    t.add(RunPortMacro, "MP", ColourModels, Tr::tr("Run a port macro"),
          macro(ObjectKind::PortMacro));
    t.add(RunBitMacro, "MB", ColourModels, Tr::tr("Run a bit macro"), macro(ObjectKind::BitMacro));
    t.add(RunMatrixMacro, "MX", ColourModels, Tr::tr("Run a matrix macro"),
          macro(ObjectKind::MatrixMacro));
    t.add(RunProcessMacro, "MC", ColourModels, Tr::tr("Run a process macro"),
          macro(ObjectKind::ProcessMacro));
    t.add(RunAnalogMacro, "MV", ColourModels, Tr::tr("Run an analogue macro"),
          macro(ObjectKind::AnalogMacro));
    t.add(DisableMacros, "ML", ColourModels, Tr::tr("Keep macros from running"), selection);
    t.add(EnableMacros, "MU", ColourModels, Tr::tr("Let macros run again"), selection);
    t.add(SelectPage, "MK", ColourModels,
          Tr::tr("Select the page of stored objects; page 0 fills its gaps"),
          number("page", Tr::tr("often a language"), {0, 15}), {0});
    t.add(SavePage, "MW", ColourModels, Tr::tr("Remember the selected page"));
    t.add(RestorePage, "MR", ColourModels, Tr::tr("Select the remembered page"));
    t.add(Wait, "X", AllModels, Tr::tr("Pause before the next command"),
          tenths("time", Tr::tr("length of the pause")));
}

void addTimers(TableBuilder &t)
{
    t.startGroup(Tr::tr("Timed macros"));
    const auto series = [](ObjectKind kind) {
        return object(kind, "first", Tr::tr("first macro of the series"))
               + object(kind, "last", Tr::tr("last macro of the series"))
               + tenths("pause", Tr::tr("time from one macro to the next"));
    };
    const Parameters process = number("process", Tr::tr("1 has the highest priority"), {1, 4});
    t.add(RunMacroLater, "MG", AllModels,
          Tr::tr("Run a macro after a delay, unless host or touch comes first"),
          object(ObjectKind::Macro, "macro", Tr::tr("macro number"))
              + tenths("delay", Tr::tr("time until it runs")));
    t.add(RunMacrosOnce, "ME", AllModels,
          Tr::tr("Run a series of macros once, until host or touch stops it"),
          series(ObjectKind::Macro));
    t.add(RunMacrosInCycle, "MA", AllModels,
          Tr::tr("Run a series of macros in a cycle, until host or touch stops it"),
          series(ObjectKind::Macro));
    t.add(RunMacrosBackAndForth, "MJ", AllModels,
          Tr::tr("Run a series of macros back and forth, until host or touch stops it"),
          series(ObjectKind::Macro));
    t.add(DefineProcess, "MD", AllModels,
          Tr::tr("Run a series of macros in the background, undisturbed by host and touch"),
          process + number("type", Tr::tr("1 once, 2 cycle, 3 back and forth"), {1, 3})
              + series(t.hasDialectOf240() ? ObjectKind::Macro : ObjectKind::ProcessMacro));
    t.add(SetProcessInterval, "MZ", AllModels, Tr::tr("Change the pace of a process; 0 halts it"),
          process + tenths("pause", Tr::tr("time from one macro to the next")));
    t.add(EnableProcesses, "MS", AllModels, Tr::tr("Halt or resume all processes"),
          number("run", Tr::tr("0 halts, 1 resumes"), {0, 1}), {1});
}

} // namespace

void addMacroRows(TableBuilder &t)
{
    addCalls(t);
    addTimers(t);
}

} // namespace edip::table
