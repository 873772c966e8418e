#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "export/Decompiler.h"
#include "export/Reports.h"

namespace edip::cli {

ExitCode inspect(Arguments &arguments)
{
    arguments.parse(InputUse::Required);
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const Result<Upload> upload = readCalibratedUpload(arguments.input());
    if (!upload)
        return fail(arguments.input(), upload.message());
    const Inspection inspection = inspectUpload(*upload);
    print(inspection.text);
    return inspection.fault ? fail(arguments.input(), inspection.fault->message)
                            : ExitCode::Success;
}

ExitCode decompile(Arguments &arguments)
{
    arguments.addOption({"o", "output"}, Tr::tr("The folder for main.kmc and its assets."), "DIR");
    arguments.parse(InputUse::Required);
    const QString folder = arguments.requiredValue("o");
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const Result<Upload> upload = readCalibratedUpload(arguments.input());
    const Result<DecompiledProject> project = upload ? edip::decompile(*upload) : upload.failure();
    if (!project)
        return fail(arguments.input(), project.message());
    for (const QString &loss : project->losses)
        report({Severity::Warning, {arguments.input()}, loss});
    const Result<QString> mainFile = writeProject(*project, folder);
    if (!mainFile)
        return fail(folder, mainFile.message());
    print(*mainFile);
    return ExitCode::Success;
}

} // namespace edip::cli
