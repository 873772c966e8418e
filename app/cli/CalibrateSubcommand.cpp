#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "export/ForeignUpload.h"
#include "export/ProbeProject.h"
#include "link/burn/Calibration.h"
#include "session/BurnTexts.h"
#include "session/settings/UserSettings.h"

#include <QDir>

namespace edip::cli {
namespace {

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

/// Prints all that is known then.
Result<MeasuredLayout> keep(const Model &model, const MeasuredLayout &found)
{
    const Result<KeptCalibration> kept = addCalibration(*openUserSettings(), model, found);
    print(calibrationReport(model, kept ? kept->known : found));
    if (const std::optional<QString> notice = kept ? kept->notice : std::nullopt)
        report({Severity::Note, {"edip"}, *notice});
    return kept ? Result<MeasuredLayout>(kept->known) : kept.failure();
}

ExitCode writeProbe(const Model &model, const QString &folder)
{
    const Result<std::vector<OutputFile>> files = probeProject(model);
    if (const Status written = files ? writeWithoutReplacing(*files, folder) : files.failure();
        !written)
        return fail(folder, written.message());
    print(QDir(folder).filePath(files->front().path));
    print(Tr::tr("Compile it with the vendor's compiler. Then, in that folder: %1")
              .arg("edip calibrate --from probe.DF probe.kmc"));
    return ExitCode::Success;
}

ExitCode learnFrom(const QString &path, const InputRequest &request)
{
    const Result<Upload> upload = readUploadFile(path);
    if (!upload)
        return fail(path, upload.message());
    const Model &model = *upload->model;
    const CompileResult source = request.path.isEmpty()
                                     ? CompileResult()
                                     : compile(request.path, DiskFileSystem(), request.options);
    if (!request.path.isEmpty() && !source.upload) {
        std::ranges::for_each(source.diagnostics, report);
        return ExitCode::Fault;
    }
    for (const Model *named : {request.model, source.model}) {
        if (const Status fits = checkWantedModel(named, model); !fits)
            return fail(path, fits.message());
    }
    const bool isOurs = !isForeignUpload(path);
    if (isOurs)
        report({Severity::Warning, {path}, ownUploadNotice()});

    Result<LearntLayout> learnt = learnLayout(*upload, source.upload ? &source.image : nullptr);
    if (!learnt)
        return fail(path, learnt.message());
    learnt->measured.isVirtual = isOurs;
    learnt->measured.file = QFileInfo(path).fileName();
    const Result<MeasuredLayout> known = keep(model, learnt->measured);
    for (const QString &difference : differenceTexts(*learnt, source.standIns))
        report({Severity::Warning, {path}, difference});
    return known ? ExitCode::Success : fail("edip", known.message());
}

} // namespace

Result<MeasuredLayout> calibrateAndKeep(const Link &link)
{
    const Model &model = *link.display().model;
    if (const std::optional<QString> limit = calibrationLimit(link.display()))
        link.note(*limit);
    if (model.storage == StorageKind::DataFlash)
        print(Tr::tr("Calibrating; this erases the project and the fonts in the display"));
    const LayoutMeasurement measurement = edip::calibrate(link.client(), link.display());
    if (measurement.found.proven.empty())
        return measurement.status.failure();
    const Result<MeasuredLayout> known = keep(model, measurement.found);
    return measurement.status ? known : measurement.status.failure();
}

ExitCode calibrate(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.addOption({"from"},
                        Tr::tr("Learn from a file that the vendor's compiler made of the source."),
                        "FILE.DF");
    arguments.addOption(
        {"probe"}, Tr::tr("Write a project whose file from that compiler settles all."), "DIR");
    arguments.addOption({"show"}, Tr::tr("Print what is stored, as for a bug report."));
    arguments.addOption({"forget"}, Tr::tr("Go back to the presumed directories of --model."));
    arguments.addModelOption();
    arguments.addCompileOptions();
    arguments.parse(InputUse::Optional);
    const PortChoice choice = arguments.portChoice();
    const InputRequest request{arguments.input(), arguments.model(), arguments.compileOptions()};
    const QStringList ways = {"port", "from", "probe", "show", "forget"};
    if (std::ranges::count_if(ways, [&](const QString &way) { return arguments.has(way); }) != 1)
        arguments.reject(Tr::tr("give one of --port, --from, --probe, --show and --forget"));
    if (!request.path.isEmpty() && !arguments.has("from"))
        arguments.reject(Tr::tr("unexpected argument '%1'").arg(request.path));
    if (arguments.has("forget") || arguments.has("probe"))
        arguments.requiredValue("model");
    if (arguments.has("probe"))
        arguments.requiredValue("probe");
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const Model *model = request.model;
    if (arguments.has("show"))
        return showCalibrations(model);
    if (arguments.has("from"))
        return learnFrom(arguments.value("from"), request);
    if (arguments.has("probe"))
        return writeProbe(*model, arguments.value("probe"));
    if (arguments.has("forget"))
        return conclude("edip", storeCalibration(*openUserSettings(), *model, std::nullopt));

    const std::optional<Link> link = Link::open(choice);
    if (!link)
        return ExitCode::Fault;
    const Status fits = model ? checkModel(link->display(), *model) : Done{};
    const Result<MeasuredLayout> layout = fits ? calibrateAndKeep(*link) : fits.failure();
    return layout ? ExitCode::Success : link->conclude(layout.failure());
}

} // namespace edip::cli
