#include "cli/Input.h"
#include "cli/Link.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "link/Calibration.h"
#include "session/BurnTexts.h"
#include "session/UserSettings.h"

#include <QFileInfo>

namespace edip::cli {
namespace {

/// Prints a line for each tenth, which reads as well in a log as on a terminal.
BurnListener progressPrinter(BurnProgress &last)
{
    return [&last](const BurnProgress &progress) {
        const auto tenthsOf = [](const BurnProgress &each) {
            return 10 * each.sentBytes / std::max<qsizetype>(each.totalBytes, 1);
        };
        if (progress.attempt != last.attempt)
            print(Tr::tr("The checksum differs; sending everything again"));
        else if (progress.stage == BurnProgress::Stage::Verifying)
            print(Tr::tr("Verifying"));
        else if (tenthsOf(progress) > tenthsOf(last))
            print(Tr::tr("Sent %1%, %2")
                      .arg(10 * tenthsOf(progress))
                      .arg(timeLeftText(progress.timeLeft)));
        last = progress;
    };
}

Result<MeasuredLayout> calibrateAndKeep(const Link &link)
{
    print(Tr::tr("Calibrating; this erases the project and the fonts in the display"));
    const auto [found, status] = edip::calibrate(link.client(), link.display());
    Result<MeasuredLayout> layout = status ? Result(found) : status.failure();
    if (!layout)
        return layout;
    const Model &model = *link.display().model;
    print(calibrationReport(model, *layout));
    const Status stored = storeCalibration(*openUserSettings(), model, *layout);
    return stored ? layout : stored.failure();
}

ExitCode showCalibrations(const Model *wanted)
{
    bool hasAny = false;
    for (const auto &[id, layout] : loadCalibrations(*openUserSettings())) {
        if (!wanted || wanted->id == id) {
            print(calibrationReport(modelFor(id), layout));
            hasAny = true;
        }
    }
    if (!hasAny)
        print(Tr::tr("No calibration is stored."));
    return ExitCode::Success;
}

} // namespace

ExitCode burn(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.addOption({"full"}, Tr::tr("Send the whole file, whatever the display holds."));
    arguments.addOption({"no-verify"}, Tr::tr("Do not compare the display's checksum afterwards."));
    arguments.addOption({"calibrate"}, Tr::tr("Calibrate first, if the build rests on a guess."));
    arguments.addCompileOptions();
    arguments.parse(InputUse::Required);
    InputRequest request{arguments.input(), nullptr, arguments.compileOptions(), false};
    const PortChoice choice = arguments.portChoice();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    std::optional<Input> input = loadInput(request);
    if (!input && QFileInfo::exists(request.path))
        return ExitCode::Fault;
    if (const auto code = exitWithoutPort(arguments, input ? input->transfer : TransferHints()))
        return *code;
    const std::optional<Link> link = input ? Link::open(choice, input->transfer) : std::nullopt;
    if (!link)
        return ExitCode::Fault;
    const DisplayIdentity &display = link->display();
    print(Tr::tr("Found an %1").arg(display.text()));
    if (const Status fits = checkModel(display, *input->upload.model); !fits)
        return link->conclude(fits);

    const BurnOptions options{.verifies = !arguments.has("no-verify"),
                              .sendsAll = arguments.has("full"),
                              .history = BurnHistory::ofUser()};
    if (const auto notice =
            standInNotice(input->upload, input->standIns, display.information, *options.history))
        report({Severity::Note, {link->port}, *notice});
    if (needsCalibration(input->layoutBasis, display) && !arguments.has("calibrate")) {
        report({Severity::Note,
                {link->port},
                Tr::tr("add --calibrate to measure this model's flash directories first")});
    } else if (needsCalibration(input->layoutBasis, display)) {
        const Result<MeasuredLayout> layout = calibrateAndKeep(*link);
        if (!layout)
            return link->conclude(layout.failure());
        request.options.measured[display.model->id] = *layout;
        input = loadInput(request);
        if (!input)
            return ExitCode::Fault;
    }

    BurnProgress last;
    const Result<BurnOutcome> burnt =
        edip::burn(link->client(), input->uploadFile, options, progressPrinter(last));
    if (burnt) {
        print((burnt->isVerified ? Tr::tr("Burnt and verified: %1")
                                 : Tr::tr("Sent, not verified: %1"))
                  .arg(burnSummary(*burnt)));
    }
    return burnt ? ExitCode::Success : link->conclude(burnt.failure());
}

ExitCode calibrate(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.addOption({"show"}, Tr::tr("Print what is stored, as for a bug report."));
    arguments.addOption({"forget"}, Tr::tr("Go back to the presumed directories of --model."));
    arguments.addModelOption();
    arguments.parse(InputUse::None);
    const PortChoice choice = arguments.portChoice();
    const Model *model = arguments.model();
    if (int(arguments.has("port")) + int(arguments.has("show")) + int(arguments.has("forget")) != 1)
        arguments.reject(Tr::tr("give one of --port, --show and --forget"));
    if (arguments.has("forget"))
        arguments.requiredValue("model");
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    if (arguments.has("show"))
        return showCalibrations(model);
    if (arguments.has("forget")) {
        const Status forgotten = storeCalibration(*openUserSettings(), *model, std::nullopt);
        return forgotten ? ExitCode::Success : fail("edip", forgotten.message());
    }
    const std::optional<Link> link = Link::open(choice);
    if (!link)
        return ExitCode::Fault;
    const Status fits = model ? checkModel(link->display(), *model) : Done{};
    const Result<MeasuredLayout> layout = fits ? calibrateAndKeep(*link) : fits.failure();
    return layout ? ExitCode::Success : link->conclude(layout.failure());
}

} // namespace edip::cli
