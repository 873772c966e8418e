#include "cli/Input.h"

#include "compiler/sources/StockLibrary.h"
#include "design/Design.h"
#include "device/Tr.h"
#include "export/host/RuntimeTables.h"
#include "formats/Files.h"
#include "session/settings/UserSettings.h"

namespace edip::cli {
namespace {

void adoptLayout(Upload &upload, const QString &path, const MeasuredLayouts &measured)
{
    if (const MeasuredLayout *adopted = adoptMeasuredLayout(upload, measured);
        adopted && adopted->isVirtual)
        report({Severity::Note, {path}, virtualCalibrationNotice()});
}

Result<Input> readUploadInput(const InputRequest &request)
{
    const Result<QByteArray> bytes = readFile(request.path);
    Result<Upload> upload = bytes ? decodeUpload(*bytes) : bytes.failure();
    if (!upload)
        return upload.failure();
    adoptLayout(*upload, request.path, request.options.measured);
    const Model &model = *upload->model;
    if (const Status intact = checkIntegrity(summariseMemory(model, upload->memory)); !intact)
        return intact.failure();
    if (const Result<FlashImage> image = readImage(model, upload->memory, upload->layout);
        request.needsTables && !image)
        return image.failure();
    return Input{*upload, *bytes};
}

std::optional<Input> inputOf(const CompileResult &result)
{
    if (!result.upload)
        return std::nullopt;
    const Result<SharedTables> tables =
        result.symbols.values.isEmpty() || result.index.notes().empty()
            ? SharedTables()
            : RuntimeTables::of(Design(result));
    if (!tables) {
        fail(result.sourceFiles.front(), tables.message());
        return std::nullopt;
    }
    return Input{*result.upload,
                 encodeUpload(*result.upload),
                 result.symbols,
                 result.transfer,
                 result.standIns,
                 result.layoutBasis,
                 result.assets,
                 inputsOf(result),
                 {result.panel.has_value(), *tables}};
}

} // namespace

InputRequest readInputRequest(Arguments &arguments)
{
    InputRequest request{arguments.input(), arguments.model(), arguments.compileOptions()};
    if (request.path.isEmpty() && !request.model)
        arguments.reject(Tr::tr("give an input file or --model"));
    return request;
}

Status checkWantedModel(const Model *wanted, const Model &found)
{
    if (!wanted || wanted == &found)
        return Done{};
    return Failure{Tr::tr("this is for the %1, not the %2").arg(found.name, wanted->name)};
}

CompileResult compileAndReport(const QString &path, const CompileOptions &options)
{
    CompileResult result = compile(path, DiskFileSystem(), options);
    for (const Diagnostic &diagnostic : result.diagnostics)
        report(diagnostic);
    return result;
}

bool reportWritten(const WrittenOutputs &written)
{
    for (const Diagnostic &note : written.notes)
        report(note);
    if (written.failure)
        report(*written.failure);
    return !written.failure;
}

bool warnOfFirmware(const QString &path, CompileOptions options, FirmwareVersion firmware)
{
    if (firmware >= std::exchange(options.firmware, firmware))
        return true;
    const CompileResult result = compile(path, DiskFileSystem(), options);
    for (const Diagnostic &diagnostic : result.diagnostics) {
        if (diagnostic.warning == Warning::Firmware)
            report(diagnostic);
    }
    return result.upload.has_value();
}

Result<Upload> readCalibratedUpload(const QString &path)
{
    Result<Upload> upload = readUploadFile(path);
    if (upload)
        adoptLayout(*upload, path, loadCalibrations(*openUserSettings()));
    return upload;
}

std::optional<Input> loadInput(const InputRequest &request)
{
    if (request.path.isEmpty()) {
        CompileOptions options = request.options;
        options.warnings.areErrors = false;
        return inputOf(compile(deliveredProject(*request.model), DiskFileSystem(), options));
    }

    std::optional<Input> input;
    if (!isUploadFileName(request.path))
        input = inputOf(compileAndReport(request.path, request.options));
    else if (const Result<Input> read = readUploadInput(request))
        input = *read;
    else
        fail(request.path, read.message());
    if (const Status fits = input ? checkWantedModel(request.model, *input->upload.model) : Done{};
        !fits) {
        fail(request.path, fits.message());
        return std::nullopt;
    }
    return input;
}

} // namespace edip::cli
