#include "cli/FaultPrinter.h"
#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "link/Posix.h"
#include "session/LineMonitor.h"
#include "session/TextSpeller.h"
#include "session/VirtualDisplay.h"

namespace edip::cli {
namespace {

class ServingPrinter : public FaultPrinter
{
public:
    void started(StartCause cause) override
    {
        FaultPrinter::started(cause);
        print(Tr::tr("The display has started."));
    }
};

std::optional<DirectoryOrder> readDirectories(Arguments &arguments)
{
    if (!arguments.has("directories"))
        return std::nullopt;
    const Result<DirectoryOrder> directories = parseDirectories(arguments.value("directories"));
    if (directories)
        return *directories;
    arguments.reject("--directories: " + directories.message());
    return std::nullopt;
}

} // namespace

ExitCode serve(Arguments &arguments)
{
    arguments.addModelOption();
    arguments.addOption({"pty"}, Tr::tr("Make a new serial port, and this symbolic link to it."),
                        "LINK");
    arguments.addPortOptions();
    arguments.addOption({"no-protocol"}, Tr::tr("Take and send bare bytes instead of packets."));
    arguments.addOption({"monitor"}, Tr::tr("Print what goes over the line."));
    arguments.addOption({"write-protect"}, Tr::tr("Ignore burns, as with the protection pin set."));
    arguments.addOption({"directories"}, Tr::tr("Look for objects in these flash directories."),
                        "LIST");
    arguments.addCompileOptions();
    arguments.parse(InputUse::Optional);
    InputRequest request = readInputRequest(arguments);
    const PortSettings port = arguments.port();
    const std::optional<DirectoryOrder> directories = readDirectories(arguments);
    if (arguments.has("pty") == arguments.has("port"))
        arguments.reject(Tr::tr("give either --pty or --port"));
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    for (const Model &model : directories ? allModels() : std::span<const Model>())
        request.options.measured[model.id] = {*directories, true};
    const std::optional<Input> input = loadInput(request);
    if (!input)
        return ExitCode::Fault;
    const Upload &upload = input->upload;
    catchInterrupts();
    const QString name = arguments.has("pty") ? arguments.value("pty") : port.name;
    auto opened = arguments.has("pty") ? openPseudoTerminal(name) : openSerialPort(port);
    if (!opened)
        return fail(name, opened.message());
    print(Tr::tr("An emulated %1 is listening on %2. Stop it with Ctrl+C.")
              .arg(upload.model->name, name));

    const Protocol protocol = arguments.has("no-protocol") ? Protocol::Off : Protocol::Small;
    const bool monitors = arguments.has("monitor");
    LineMonitor monitor(*upload.model, protocol);
    TextSpeller speller(*upload.model, input->symbols);
    const Transport &clock = **opened;
    TappedLine line(std::move(*opened), Traffic::Direction::ToHost, [&](const Traffic &traffic) {
        if (!monitors)
            return;
        for (const MonitorEntry &entry : speller.spell(monitor.hear(traffic, clock.now())))
            print(entry.line());
    });

    ServingPrinter printer;
    printer.setPlace({name});
    Emulator display(*upload.model, upload.memory, {protocol},
                     directories ? FlashLayout{*directories} : upload.layout);
    display.protectMemory(arguments.has("write-protect"));
    display.setObserver(&printer);
    display.start();
    const Status served = serveDisplay(display, line, wasInterrupted);
    return served ? ExitCode::Success : fail(name, served.message());
}

} // namespace edip::cli
