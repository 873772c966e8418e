#include "cli/Input.h"

#include "compiler/StockLibrary.h"
#include "device/Tr.h"
#include "formats/Files.h"

namespace edip::cli {
namespace {

std::optional<Input> loadUploadFile(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    const Result<Upload> upload = bytes ? decodeIntactUpload(*bytes) : bytes.failure();
    if (upload)
        return Input{*upload, *bytes};
    fail(path, upload.message());
    return std::nullopt;
}

std::optional<Input> inputOf(const CompileResult &result)
{
    if (!result.upload)
        return std::nullopt;
    return Input{*result.upload, encodeUpload(*result.upload), result.symbols, result.transfer};
}

} // namespace

InputRequest readInputRequest(Arguments &arguments)
{
    InputRequest request{arguments.input(), arguments.model(), arguments.compileOptions()};
    if (request.path.isEmpty() && !request.model)
        arguments.reject(Tr::tr("give an input file or --model"));
    return request;
}

CompileResult compileAndReport(const QString &path, const CompileOptions &options)
{
    CompileResult result = compile(path, DiskFileSystem(), options);
    for (const Diagnostic &diagnostic : result.diagnostics)
        report(diagnostic);
    return result;
}

std::optional<Input> loadInput(const InputRequest &request)
{
    if (request.path.isEmpty())
        return inputOf(compile(deliveredProject(*request.model), DiskFileSystem(),
                               {.libraryFolder = request.options.libraryFolder,
                                .predefined = request.options.predefined}));

    std::optional<Input> input = isUploadFileName(request.path)
                                     ? loadUploadFile(request.path)
                                     : inputOf(compileAndReport(request.path, request.options));
    if (input && request.model && request.model != input->upload.model) {
        fail(request.path, Tr::tr("this is for the %1, not the %2")
                               .arg(input->upload.model->name, request.model->name));
        return std::nullopt;
    }
    return input;
}

} // namespace edip::cli
