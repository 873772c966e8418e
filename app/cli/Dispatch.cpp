#include "cli/Subcommands.h"
#include "compiler/report/Suggestion.h"
#include "device/Tr.h"

namespace edip::cli {
namespace {

struct Subcommand {
    QString name;
    QString synopsis;
    QString help;
    ExitCode (*action)(Arguments &);

    QString usage() const { return ("edip " + name + ' ' + synopsis).trimmed(); }
};

std::vector<Subcommand> subcommands()
{
    return {
        {"build", "FILE.kmc [-o OUT] [--library DIR] [-D NAME=VALUE] [--strict]",
         Tr::tr("Compile a project into an upload file."), build},
        {"run", "[INPUT] [--model M] [--script FILE [--accept]] [--screen OUT]",
         Tr::tr("Run it in the emulator."), run},
        {"serve",
         "[INPUT] [--model M] (--pty LINK | --port DEVICE) [--script FILE|-] [--quirk NAME]...",
         Tr::tr("Be a display on a serial port."), serve},
        {"burn",
         "INPUT --port DEVICE [--baud N] [--address N] [--full] [--no-verify] [--calibrate]",
         Tr::tr("Store it in a display."), burn},
        {"hardcopy", "--port DEVICE [--baud N] [--expect FILE] -o OUT",
         Tr::tr("Save what a display shows."), hardcopy},
        {"try", "FILE.kmc --port DEVICE (--lines A[-B] | --macro-at LINE) [--watch]",
         Tr::tr("Send a part of the source to a display without burning it."), tryOut},
        {"monitor", "[INPUT] --port DEVICE [--follow] [-o OUT]",
         Tr::tr("Send typed commands, and show both directions."), monitor},
        {"calibrate",
         "(--port DEVICE | --from FILE.DF [FILE.kmc] | --show | (--probe DIR | --forget) --model "
         "M)",
         Tr::tr("Measure a colour model's flash directories, or learn them from a file."),
         calibrate},
        {"rescue", "((--port DEVICE | --from FILE) -o DIR | --forget --model M)",
         Tr::tr("Save a display's fonts, patterns and borders for later builds."), rescue},
        {"check", "--port DEVICE -o DIR", Tr::tr("Compare a display with the emulator."), check},
        {"identify", "--port DEVICE [--baud N] [--address N]",
         Tr::tr("Tell the model, baud rate and memory use of a display."), identify},
        {"ports", "", Tr::tr("List the serial ports."), listPorts},
        {"inspect", "FILE", Tr::tr("List what an upload file holds, and check its checksums."),
         inspect},
        {"decompile", "FILE -o DIR", Tr::tr("Turn an upload file back into a project."), decompile},
        {"export", "FILE.kmc (--header OUT.h | --driver DIR | --upload-array OUT.c)",
         Tr::tr("Write a header, a driver or the upload file in C, for the host's firmware."),
         exportForHost},
        {"texts", "FILE.kmc (--export OUT | --import IN) [--language NAME]",
         Tr::tr("Exchange the project's texts with translators, as a workbook, CSV or XLIFF."),
         exchangeTexts},
        {"commands", "--model M", Tr::tr("List a model's commands."), listCommands},
    };
}

QString overview()
{
    QString text;
    for (const Subcommand &each : subcommands())
        text += each.usage() + "\n    " + each.help + '\n';
    return text + '\n'
           + Tr::tr(
               "INPUT is a .kmc, .eep or .df file. Add --help to a subcommand for its options.");
}

} // namespace

ExitCode dispatch(const QStringList &words)
{
    const QString name = words.value(1);
    if (name == "--help" || name == "-h" || name == "help") {
        print(overview());
        return ExitCode::Success;
    }
    if (name == "--version") {
        print("edip " + QCoreApplication::applicationVersion());
        return ExitCode::Success;
    }

    QStringList names;
    for (const Subcommand &each : subcommands()) {
        if (each.name == name) {
            Arguments arguments(each.usage(), words.sliced(1));
            try {
                return each.action(arguments);
            } catch (const std::bad_alloc &) {
                return fail("edip", Tr::tr("there is not enough memory for this input"));
            }
        }
        names.append(each.name);
    }
    if (!name.isEmpty())
        fail("edip", withSuggestion(Tr::tr("there is no subcommand '%1'").arg(name), name, names));
    printError(overview());
    return ExitCode::Usage;
}

} // namespace edip::cli
