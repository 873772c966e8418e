#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "common/ScriptRunner.h"
#include "common/VirtualDisplay.h"
#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/PictureFile.h"
#include "formats/TextFile.h"
#include "link/Posix.h"

#include <QFileInfo>
#include <QSet>

namespace edip::cli {
namespace {

/// Prints the display's faults as warnings. An endless macro would repeat them for ever.
class FaultPrinter : public EmulatorObserver
{
public:
    void setPlace(const SourceLocation &place)
    {
        m_place = place;
        m_printed.clear();
    }

    void faultOccurred(const QString &message) override
    {
        if (!m_printed.contains(message))
            report({Severity::Warning, m_place, message});
        m_printed.insert(message);
    }

    void started(StartCause /*cause*/) override { m_printed.clear(); }

private:
    SourceLocation m_place;
    QSet<QString> m_printed;
};

class ServingPrinter : public FaultPrinter
{
public:
    void started(StartCause cause) override
    {
        FaultPrinter::started(cause);
        print(Tr::tr("The display has started."));
    }
};

std::optional<Script> loadScript(const QString &path, const Input &input)
{
    const Result<QByteArray> bytes = readFile(path);
    if (!bytes) {
        fail(path, bytes.message());
        return std::nullopt;
    }
    const QFileInfo file(path);
    const bool isPipe = !file.isFile() || path.startsWith("/dev/");
    Script script = parseScript(decodeText(*bytes).text, {*input.upload.model, input.symbols, path,
                                                          isPipe ? "." : file.path()});
    for (const Diagnostic &error : script.errors)
        report(error);
    return script.errors.empty() ? std::optional(std::move(script)) : std::nullopt;
}

ExitCode follow(const Script &script, Emulator &display, FaultPrinter &faults)
{
    ScriptRunner runner(display);
    const auto printReplies = [&runner] {
        if (const QByteArray replies = runner.collectReplies(); !replies.isEmpty())
            print("reply " + hexText(replies));
    };
    printReplies();
    for (const ScriptStep &step : script.steps) {
        faults.setPlace(step.location);
        if (const Status status = runner.run(step); !status) {
            report({Severity::Error, step.location, status.message()});
            return ExitCode::Fault;
        }
        printReplies();
    }
    return ExitCode::Success;
}

} // namespace

ExitCode run(Arguments &arguments)
{
    arguments.addModelOption();
    arguments.addOption({"script"}, Tr::tr("Follow these steps after power-on."), "FILE");
    arguments.addOption({"screen"}, Tr::tr("Save the last picture as .png, .bmp or .ppm."), "OUT");
    arguments.addCompileOptions();
    arguments.parse(InputUse::Optional);
    const InputRequest request = readInputRequest(arguments);
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const std::optional<Input> input = loadInput(request);
    if (!input)
        return ExitCode::Fault;
    const std::optional<Script> script =
        arguments.has("script") ? loadScript(arguments.value("script"), *input) : Script{};
    if (!script)
        return ExitCode::Fault;

    FaultPrinter faults;
    faults.setPlace({request.path.isEmpty() ? "edip" : request.path});
    Emulator display(*input->upload.model, input->upload.memory);
    display.setObserver(&faults);
    display.start();
    const ExitCode outcome = follow(*script, display, faults);

    const QString picture = arguments.value("screen");
    const Status saved =
        arguments.has("screen") ? savePicture(screenImage(display), picture) : Done{};
    return saved ? outcome : fail(picture, saved.message());
}

ExitCode serve(Arguments &arguments)
{
    arguments.addModelOption();
    arguments.addOption({"pty"}, Tr::tr("Make a new serial port, and this symbolic link to it."),
                        "LINK");
    arguments.addPortOptions();
    arguments.addOption({"no-protocol"}, Tr::tr("Take and send bare bytes instead of packets."));
    arguments.addCompileOptions();
    arguments.parse(InputUse::Optional);
    const InputRequest request = readInputRequest(arguments);
    const PortSettings port = arguments.port();
    if (arguments.has("pty") == arguments.has("port"))
        arguments.reject(Tr::tr("give either --pty or --port"));
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const std::optional<Input> input = loadInput(request);
    if (!input)
        return ExitCode::Fault;

    catchInterrupts();
    const QString name = arguments.has("pty") ? arguments.value("pty") : port.name;
    const auto line = arguments.has("pty") ? openPseudoTerminal(name) : openSerialPort(port);
    if (!line)
        return fail(name, line.message());
    print(Tr::tr("An emulated %1 is listening on %2. Stop it with Ctrl+C.")
              .arg(input->upload.model->name, name));

    ServingPrinter printer;
    printer.setPlace({name});
    Emulator display(*input->upload.model, input->upload.memory,
                     arguments.has("no-protocol") ? Protocol::Off : Protocol::Small);
    display.setObserver(&printer);
    display.start();
    const Status served = serveDisplay(display, **line, wasInterrupted);
    return served ? ExitCode::Success : fail(name, served.message());
}

} // namespace edip::cli
