#include "cli/Input.h"
#include "cli/Subcommands.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "export/Outputs.h"
#include "export/host/Driver.h"
#include "export/host/HostHeader.h"

namespace edip::cli {

ExitCode build(Arguments &arguments)
{
    arguments.addOption({"o", "output"}, Tr::tr("The upload file; beside the source unless given."),
                        "OUT");
    arguments.addOption({"allow-outside"},
                        Tr::tr("Let the source write files outside the project's folder."));
    arguments.addCompileOptions();
    arguments.parse(InputUse::Required);
    const CompileOptions options = arguments.compileOptions();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const CompileResult result = compileAndReport(arguments.input(), options);
    if (!result.upload)
        return ExitCode::Fault;
    if (const QStringList outside = outputsOutsideProject(result, arguments.value("o"));
        !outside.isEmpty() && !arguments.has("allow-outside")) {
        return fail(outside.front(), Tr::tr("the source would write this file, outside the "
                                            "project's folder; add --allow-outside to let it"));
    }
    const QString path = arguments.has("o") ? arguments.value("o") : result.uploadPath;
    if (!reportWritten(writeOutputs(result, path)))
        return ExitCode::Fault;
    print(path + ": " + describeMemoryUse(*result.upload));
    return ExitCode::Success;
}

ExitCode exportForHost(Arguments &arguments)
{
    arguments.addOption({"header"}, Tr::tr("The C header to write."), "OUT.h");
    arguments.addOption({"driver"}, Tr::tr("The folder for a driver in C."), "DIR");
    arguments.addOption({"upload-array"}, Tr::tr("Write the upload file as an array in C."),
                        "OUT.c");
    arguments.addCompileOptions();
    arguments.parse(InputUse::Required);
    QStringList wanted = {"header", "driver", "upload-array"};
    wanted.removeIf([&arguments](const QString &name) { return !arguments.has(name); });
    if (wanted.isEmpty() || std::ranges::any_of(wanted, [&arguments](const QString &name) {
            return arguments.value(name).isEmpty();
        }))
        arguments.reject(Tr::tr("give --header, --driver or --upload-array, with a name"));
    CompileOptions options = arguments.compileOptions();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    options.keepsIndex = true;
    const CompileResult result = compileAndReport(arguments.input(), options);
    if (!result.upload)
        return ExitCode::Fault;
    for (const QString &name : wanted) {
        const QString path = arguments.value(name);
        if (name == "header") {
            if (!reportWritten(writeHostHeader(result, path)))
                return ExitCode::Fault;
        } else if (const Status written = name == "driver" ? writeDriver(result, path)
                                                           : writeUploadArray(result, path);
                   !written) {
            return fail("--" + name, written.message());
        }
    }
    return ExitCode::Success;
}

ExitCode listCommands(Arguments &arguments)
{
    arguments.addModelOption();
    arguments.parse(InputUse::None);
    arguments.requiredValue("model");
    const Model *model = arguments.model();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    for (const CommandSpec &command : CommandTable::of(*model).commands()) {
        if (command.use != CommandUse::UploadOnly)
            print(command.signature().leftJustified(40) + "  " + command.summary());
    }
    return ExitCode::Success;
}

} // namespace edip::cli
