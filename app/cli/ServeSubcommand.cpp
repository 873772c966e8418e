#include "cli/Scripts.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "link/line/Posix.h"
#include "session/monitor/LineMonitor.h"
#include "session/monitor/TextSpeller.h"
#include "session/virtual/VirtualDisplay.h"

namespace edip::cli {
namespace {

using Printing = void (*)(const QString &line);

class ServingPrinter : public FaultPrinter
{
public:
    explicit ServingPrinter(Printing tell)
        : m_tell(tell)
    {}

    void started(StartCause cause) override
    {
        FaultPrinter::started(cause);
        m_tell(Tr::tr("The display has started."));
    }

private:
    Printing m_tell;
};

ExitCode followScript(ServedScript script, Emulator &display, Transport &line, const QString &port)
{
    const Status served = serveDisplay(
        display, line, [&script] { return wasInterrupted() || !script.proceed(); },
        std::bind_front(&ServedScript::pass, &script));
    if (!served)
        return fail(port, served.message());
    if (script.isInStep())
        return fail("--script", Tr::tr("cancelled"));
    return script.hasFailed() ? ExitCode::Fault : ExitCode::Success;
}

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

QStringList quirkNames()
{
    QStringList names;
    for (const QuirkSpec &each : allQuirks())
        names.append(each.name);
    return names;
}

void addTraitOptions(Arguments &arguments)
{
    arguments.addOption({"no-protocol"}, Tr::tr("Take and send bare bytes instead of packets."));
    arguments.addOption({"memory"}, Tr::tr("The size of its memory."), "KB");
    arguments.addOption({"address"}, Tr::tr("Its RS-485 address; otherwise it answers to 0 and 7."),
                        "N");
    arguments.addOption({"quirk"}, Tr::tr("One of %1.").arg(quirkNames().join(", ")), "NAME");
}

DisplayTraits readTraits(Arguments &arguments, FirmwareVersion firmware)
{
    DisplayTraits traits{arguments.has("no-protocol") ? Protocol::Off : Protocol::Small, firmware,
                         arguments.number("memory", {1, 0xFFFF}),
                         arguments.number("address", {0, 255})};
    const QStringList names = quirkNames();
    for (const QString &name : arguments.values("quirk")) {
        if (const qsizetype index = names.indexOf(name); index >= 0)
            traits.quirks |= allQuirks()[index].quirk;
        else
            arguments.reject(
                Tr::tr("there is no quirk '%1'; expected one of %2").arg(name, names.join(", ")));
    }
    return traits;
}

/// A source is built for the display that is to hold it.
void buildFor(CompileOptions &options, const DisplayTraits &traits,
              const std::optional<DirectoryOrder> &directories)
{
    if (!directories && !traits.quirks.testFlag(Quirk::NoLengths))
        return;
    for (const Model &model : allModels()) {
        const FlashLayout layout =
            directories ? FlashLayout{*directories} : options.measured[model.id].layout;
        options.measured[model.id] = MeasuredLayout::certain(traits.adapted(layout));
    }
}

Status checkMemory(const Upload &upload, const DisplayTraits &traits)
{
    const Model &model = *upload.model;
    const qsizetype bytes =
        traits.memoryKilobytes ? *traits.memoryKilobytes * 1024 : model.extendedStorageBytes;
    if (bytes > model.extendedStorageBytes)
        return Failure{Tr::tr("the %1 has at most %2 kB")
                           .arg(model.name)
                           .arg(model.extendedStorageBytes / 1024)};
    if (upload.memory.size() > 0 && storageNeeded(model, upload.memory) > bytes) {
        return Failure{Tr::tr("the project needs %1 bytes, but the memory has %2")
                           .arg(storageNeeded(model, upload.memory))
                           .arg(bytes)};
    }
    return Done{};
}

} // namespace

ExitCode serve(Arguments &arguments)
{
    arguments.addModelOption();
    arguments.addOption({"pty"}, Tr::tr("Make a new serial port, and this symbolic link to it."),
                        "LINK");
    arguments.addOption({"port"}, Tr::tr("A serial port, such as COM3 or /dev/ttyUSB0."), "DEVICE");
    arguments.addOption({"baud"}, Tr::tr("Its speed; %1 unless given.").arg(DefaultBaud), "N");
    addTraitOptions(arguments);
    arguments.addOption({"monitor"}, Tr::tr("Print what goes over the line."));
    arguments.addOption({"script"},
                        Tr::tr("Follow these steps, and then end; - is standard input."), "FILE");
    arguments.addOption({"write-protect"}, Tr::tr("Ignore burns, as with the protection pin set."));
    arguments.addOption({"directories"}, Tr::tr("Look for objects in these flash directories."),
                        "LIST");
    arguments.addCompileOptions();
    arguments.parse(InputUse::Optional);
    InputRequest request = readInputRequest(arguments);
    const PortSettings port = arguments.port();
    const std::optional<DirectoryOrder> directories = readDirectories(arguments);
    const DisplayTraits traits = readTraits(arguments, request.options.firmware);
    if (arguments.has("pty") == arguments.has("port"))
        arguments.reject(Tr::tr("give either --pty or --port"));
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    buildFor(request.options, traits, directories);
    std::optional<Input> input = loadInput(request);
    if (!input)
        return ExitCode::Fault;
    Upload &upload = input->upload;

    // What it was delivered with gives way to a small memory.
    if (request.path.isEmpty() && !checkMemory(upload, traits))
        upload.memory = {};
    if (const Status fits = checkMemory(upload, traits); !fits)
        return fail("--memory", fits.message());
    const bool followsScript = arguments.has("script");
    const bool readsFile = followsScript && arguments.value("script") != "-";
    const std::optional<Script> script =
        readsFile ? loadScript(arguments.value("script"), *input) : std::nullopt;
    if (readsFile && !script)
        return ExitCode::Fault;

    // A script has standard output to itself, for its answers.
    const Printing tell = followsScript ? printError : print;
    catchInterrupts();
    const QString name = arguments.has("pty") ? arguments.value("pty") : port.name;
    auto opened = arguments.has("pty") ? openPseudoTerminal(name) : openSerialPort(port);
    if (!opened)
        return fail(name, opened.message());
    tell(Tr::tr("An emulated %1 is listening on %2. Stop it with Ctrl+C.")
             .arg(upload.model->name, name));

    LineMonitor monitor(*upload.model, traits.protocol);
    TextSpeller speller(*upload.model, input->symbols);
    TappedLine line(std::move(*opened), Traffic::Direction::ToHost);
    if (arguments.has("monitor")) {
        line.setListener([&](const Traffic &traffic) {
            for (const MonitorEntry &entry : speller.spell(monitor.hear(traffic, line.now())))
                tell(entry.line());
        });
    }

    ServingPrinter printer(tell);
    printer.setPlace({name});
    Emulator display(*upload.model, upload.memory, traits,
                     directories ? FlashLayout{*directories} : upload.layout);
    display.protectMemory(arguments.has("write-protect"));
    display.setObserver(&printer);
    display.start();
    if (followsScript)
        return followScript({display, *input, script, printer}, display, line, name);
    return conclude(name, serveDisplay(display, line, wasInterrupted));
}

} // namespace edip::cli
