#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "formats/PictureFile.h"
#include "link/Burn.h"
#include "link/Inquiry.h"
#include "link/Posix.h"

namespace edip::cli {
namespace {

/// Prints a line for each tenth, which reads as well in a log as on a terminal.
BurnListener progressPrinter()
{
    return [printed = qsizetype(0)](const BurnProgress &progress) mutable {
        const qsizetype tenths = 10 * progress.sentBytes / progress.totalBytes;
        if (progress.stage == BurnProgress::Stage::Verifying)
            print(Tr::tr("Verifying"));
        else if (std::exchange(printed, tenths) != tenths)
            print(Tr::tr("Sent %1%").arg(10 * tenths));
    };
}

Result<QImage> fetchScreen(ProtocolClient &client, std::optional<int> address)
{
    if (const Status selected = address ? client.select(*address) : Done{}; !selected)
        return selected.failure();
    const Result<DisplayInformation> information = askForInformation(client);
    if (!information)
        return information.failure();
    const Model *model = modelWithScreen(information->size);
    if (!model)
        return Failure{Tr::tr("the display is not one of %1").arg(modelNames(AllModels))};
    const Result<Raster> screen = takeHardcopy(client, *model, information->size);
    if (!screen)
        return screen.failure();
    return screenToImage(*screen, model->pixelFormat);
}

} // namespace

ExitCode burn(Arguments &arguments)
{
    arguments.addPortOptions();
    arguments.addAddressOption();
    arguments.addOption({"full"}, Tr::tr("Send the whole file, whatever the display holds."));
    arguments.addOption({"no-verify"}, Tr::tr("Do not compare the display's checksum afterwards."));
    arguments.addCompileOptions();
    arguments.parse(InputUse::Required);
    arguments.requiredValue("port");
    const InputRequest request{arguments.input(), nullptr, arguments.compileOptions()};
    const PortSettings port = arguments.port();
    const std::optional<int> address = arguments.address();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const std::optional<Input> input = loadInput(request);
    if (!input)
        return ExitCode::Fault;
    const auto line = openSerialPort(port);
    if (!line)
        return fail(port.name, line.message());

    catchInterrupts();
    ProtocolClient client(**line, wasInterrupted);
    const BurnOptions options{address ? address : input->transfer.busAddress,
                              !arguments.has("no-verify")};
    if (const Status burnt = edip::burn(client, input->uploadFile, options, progressPrinter());
        !burnt)
        return fail(port.name, burnt.message());
    print((options.verifies ? Tr::tr("Burnt and verified: %1") : Tr::tr("Sent, not verified: %1"))
              .arg(describeMemoryUse(input->upload)));
    return ExitCode::Success;
}

ExitCode hardcopy(Arguments &arguments)
{
    arguments.addPortOptions();
    arguments.addAddressOption();
    arguments.addOption({"o", "output"}, Tr::tr("The picture, as .png, .bmp or .ppm."), "OUT");
    arguments.parse(InputUse::None);
    arguments.requiredValue("port");
    const QString path = arguments.requiredValue("o");
    const PortSettings port = arguments.port();
    const std::optional<int> address = arguments.address();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const auto line = openSerialPort(port);
    if (!line)
        return fail(port.name, line.message());
    ProtocolClient client(**line);
    const Result<QImage> screen = fetchScreen(client, address);
    if (!screen)
        return fail(port.name, screen.message());
    const Status saved = savePicture(*screen, path);
    return saved ? ExitCode::Success : fail(path, saved.message());
}

} // namespace edip::cli
