#include "cli/Scripts.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "formats/pictures/PictureFile.h"
#include "testing/RecordedTest.h"
#include "testing/ScriptRunner.h"

#include <QFileInfo>

namespace edip::cli {
namespace {

ExitCode follow(const Script &script, ScriptRunner runner, FaultPrinter &faults)
{
    printReplies(runner.collectReplies());
    for (const ScriptStep &step : script.steps) {
        faults.setPlace(step.location);
        if (const Status status = runner.run(step); !status) {
            report({Severity::Error, step.location, status.message()});
            return ExitCode::Fault;
        }
        printReplies(runner.collectReplies());
    }
    return ExitCode::Success;
}

} // namespace

ExitCode run(Arguments &arguments)
{
    arguments.addModelOption();
    arguments.addOption({"script"}, Tr::tr("Follow these steps after power-on."), "FILE");
    arguments.addOption({"screen"}, Tr::tr("Save the last picture as .png, .bmp or .ppm."), "OUT");
    arguments.addOption({"accept"}, Tr::tr("First make the script expect what happens now."));
    arguments.addCompileOptions();
    arguments.parse(InputUse::Optional);
    InputRequest request = readInputRequest(arguments);
    request.options.keepsIndex = true;
    if (arguments.has("accept"))
        arguments.requiredValue("script");
    if (arguments.has("accept") && arguments.has("firmware"))
        arguments.reject(Tr::tr("--accept records with the latest firmware; leave out --firmware"));
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const std::optional<Input> input = loadInput(request);
    if (!input)
        return ExitCode::Fault;
    const QString picture = arguments.value("screen");
    if (arguments.has("screen") && input->readFiles.contains(fileIdentity(picture))) {
        report(overwritesSource(picture));
        return ExitCode::Fault;
    }
    const TestSubject subject{input->upload, input->symbols, input->assets, input->panel};
    if (const QString path = arguments.value("script"); arguments.has("accept")) {
        const TestOutcome outcome = runTest(path, subject, {});
        if (const Status written = writeTestFiles(outcome.corrections, QFileInfo(path).path());
            !written)
            return fail(path, written.message());
    }
    const std::optional<Script> script =
        arguments.has("script") ? loadScript(arguments.value("script"), *input) : Script{};
    if (!script)
        return ExitCode::Fault;

    FaultPrinter faults;
    faults.setPlace({request.path.isEmpty() ? "edip" : request.path});
    Emulator display(input->upload, {.firmware = request.options.firmware});
    display.setObserver(&faults);
    display.start();
    RoundingTolerance tolerance;
    if (!script->steps.empty())
        tolerance = {input->upload, input->assets, display.machine().traits};
    const ExitCode outcome = follow(
        *script, ScriptRunner(display, std::move(tolerance), subject.panelFor(*script)), faults);

    const Status saved =
        arguments.has("screen") ? savePicture(screenImage(display), picture) : Done{};
    return saved ? outcome : fail(picture, saved.message());
}

} // namespace edip::cli
