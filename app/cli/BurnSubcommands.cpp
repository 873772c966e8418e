#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "export/ForeignUpload.h"
#include "session/BurnTexts.h"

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

/// Returns false if the warnings count as errors.
bool warnOfMisfits(const InputRequest &request, const Input &input, FirmwareVersion firmware,
                   bool willCalibrate)
{
    if (!isUploadFileName(request.path))
        return warnOfFirmware(request.path, request.options, firmware);
    QStringList warnings = firmwareNotices(input.upload, firmware);
    if (const auto measured = request.options.measured.find(input.upload.model->id);
        !willCalibrate && measured != request.options.measured.end()
        && measured->second.layout != input.upload.layout)
        warnings.append(Tr::tr("its tables do not fit this model's calibration; if eDIP Studio "
                               "made it, build it again"));
    const bool areErrors = request.options.warnings.areErrors;
    for (const QString &warning : warnings)
        report({areErrors ? Severity::Error : Severity::Warning, {request.path}, warning});
    return warnings.isEmpty() || !areErrors;
}

/// A file of ours is laid out anew. One from the vendor's compiler is right as it is.
Status fitToLayout(Input &input, const QString &path, const FlashLayout &layout)
{
    Upload &upload = input.upload;
    if (layout == upload.layout)
        return Done{};
    if (isForeignUpload(path)) {
        report(
            {Severity::Warning,
             {path},
             Tr::tr("this file is sent as it is. Unless the vendor's compiler made it, "
                    "build it again, since the display's layout is not the one presumed so far")});
        return Done{};
    }
    const Result<FlashMemory> memory = inOtherLayout(upload, layout);
    if (!memory)
        return memory.failure();
    upload.memory = *memory;
    upload.layout = layout;
    input.uploadFile = encodeUpload(upload);
    report(
        {Severity::Note,
         {path},
         Tr::tr(
             "the display gets this file's objects in the measured layout; build the file again")});
    return Done{};
}

/// Prints why it fails.
std::optional<Input> calibrateFor(const Link &link, InputRequest request, Input input)
{
    const Result<MeasuredLayout> measured = calibrateAndKeep(link);
    if (measured && !isUploadFileName(request.path)) {
        request.options.measured[link.display().model->id] = *measured;
        return loadInput(request);
    }
    const Status fitted =
        measured ? fitToLayout(input, request.path, measured->layout) : measured.failure();
    return link.conclude(fitted) == ExitCode::Success ? std::optional(input) : std::nullopt;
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
    const InputRequest request{arguments.input(), nullptr, arguments.compileOptions(), false};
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
    BurnOptions options{.verifies = !arguments.has("no-verify"),
                        .sendsAll = arguments.has("full"),
                        .history = BurnHistory::ofUser()};
    if (const Status fits = checkFit(display, input->upload, options); !fits)
        return link->conclude(fits);
    if (!warnOfMisfits(request, *input, display.version(), arguments.has("calibrate")))
        return link->conclude(Failure{Tr::tr("nothing was written")});
    if (const auto notice = standInNotice(input->upload, input->standIns, display.information,
                                          BurnHistory::ofUser()))
        link->note(*notice + ' ' + Tr::tr("See 'edip rescue'."));
    if (const std::optional<QString> notice = latencyNotice(display))
        link->note(*notice);

    const bool restsOnGuess = needsCalibration(input->layoutBasis, display);
    if (!arguments.has("calibrate")) {
        if (restsOnGuess)
            link->note(Tr::tr("add --calibrate to measure this model's flash directories first"));
    } else if (display.model->storage != StorageKind::DataFlash) {
        link->note(Tr::tr("the %1 needs no calibration").arg(display.model->name));
    } else if (restsOnGuess || isUploadFileName(request.path)) {
        // An upload file does not tell what it rests on.
        input = calibrateFor(*link, request, *input);
    }
    if (!input)
        return ExitCode::Fault;

    if (!isUploadFileName(request.path))
        options.rearrangesIn = input->upload.layout;
    BurnProgress last;
    const Result<BurnOutcome> outcome =
        edip::burn(link->client(), input->uploadFile, options, progressPrinter(last));
    if (!outcome)
        return link->conclude(outcome.failure());
    if (!outcome->whyUnverified.isEmpty())
        link->note(outcome->whyUnverified);
    print(
        (outcome->isVerified ? Tr::tr("Burnt and verified: %1") : Tr::tr("Sent, not verified: %1"))
            .arg(burnSummary(*outcome))
        + " (" + Tr::tr("%1 on %2").arg(QFileInfo(request.path).fileName(), link->port) + ')');
    return ExitCode::Success;
}

} // namespace edip::cli
