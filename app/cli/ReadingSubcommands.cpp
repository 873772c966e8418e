// The subcommands that draw on a display and read it back.

#include "cli/Input.h"
#include "cli/Link.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "session/check/CheckReport.h"
#include "session/readback/Rescue.h"
#include "session/settings/UserSettings.h"

#include <QDir>

namespace edip::cli {
namespace {

void printTenths(int done, int total)
{
    if (10 * done / total > 10 * (done - 1) / total)
        print(Tr::tr("Read %1%").arg(10 * done / total * 10));
}

/// Also makes the folder, before minutes are spent on the line. Prints why it fails.
std::optional<Link> openForReading(const PortChoice &choice, const QString &folder)
{
    std::optional<Link> link = Link::open(choice);
    if (!link)
        return std::nullopt;
    print(Tr::tr("Found an %1").arg(link->display().text()));
    if (QDir().mkpath(folder) && QFileInfo(folder).isWritable())
        return link;
    fail(folder, Tr::tr("this is no folder that can be written to"));
    return std::nullopt;
}

ExitCode keepRescue(const Result<Rescue> &rescue, const QString &origin, const QString &folder)
{
    if (!rescue)
        return fail(origin, rescue.message());
    for (const QString &remark : rescue->remarks)
        report({Severity::Warning, {origin}, remark});
    if (rescue->objects.empty()) {
        print(Tr::tr("There is nothing to rescue."));
        return ExitCode::Success;
    }
    if (const Status written = writeRescue(*rescue, folder); !written)
        return fail(folder, written.message());
    print(Tr::tr("Rescued into %1: %2").arg(folder, rescue->summary()));
    if (const Status stored = addRescueFolder(*openUserSettings(), *rescue->model, folder); !stored)
        return fail("edip", stored.message());
    print(Tr::tr("Builds for the %1 now take these in place of the stand-ins that they fit.")
              .arg(rescue->model->name));
    return ExitCode::Success;
}

} // namespace

ExitCode rescue(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.addOption({"from"}, Tr::tr("Take them from this upload file instead."), "FILE");
    arguments.addOption({"o", "output"}, Tr::tr("The folder for the files."), "DIR");
    arguments.addOption({"forget"},
                        Tr::tr("Go back to the stand-ins for --model. The files stay."));
    arguments.addModelOption();
    arguments.parse(InputUse::None);
    const PortChoice choice = arguments.portChoice();
    const Model *model = arguments.model();
    if (int(arguments.has("port")) + int(arguments.has("from")) + int(arguments.has("forget")) != 1)
        arguments.reject(Tr::tr("give one of --port, --from and --forget"));
    arguments.requiredValue(arguments.has("forget") ? "model" : "o");
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    if (arguments.has("forget"))
        return conclude("edip", forgetRescueFolders(*openUserSettings(), *model));
    const QString folder = arguments.value("o");
    if (const QString path = arguments.value("from"); arguments.has("from")) {
        const Result<Upload> upload = readUploadFile(path);
        const Status fits = upload ? checkWantedModel(model, *upload->model) : upload.failure();
        return keepRescue(fits ? rescueFromUpload(*upload) : fits.failure(), path, folder);
    }
    const std::optional<Link> link = openForReading(choice, folder);
    if (!link)
        return ExitCode::Fault;
    if (const Status fits = checkWantedModel(model, *link->display().model); !fits)
        return link->conclude(fits);
    return keepRescue(rescueFromDisplay(link->client(), link->display(), printTenths), link->port,
                      folder);
}

ExitCode check(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.addOption({"o", "output"}, Tr::tr("The folder for the report."), "DIR");
    arguments.parse(InputUse::None);
    arguments.requiredValue("port");
    const QString folder = arguments.requiredValue("o");
    const PortChoice choice = arguments.portChoice();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const std::optional<Link> link = openForReading(choice, folder);
    if (!link)
        return ExitCode::Fault;
    const DisplayCheck outcome = checkDisplay(link->client(), link->display());
    for (const SceneResult &result : outcome.results)
        print(result.scene.name.leftJustified(16) + result.verdictText());
    const Result<QString> path = writeCheckReport(outcome, folder);
    if (!path)
        return fail(folder, path.message());
    print(*path + ": " + outcome.summary());
    if (outcome.failure)
        return link->conclude(*outcome.failure);
    if (outcome.count(SceneResult::Verdict::Differs) > 0)
        return link->conclude(
            Failure{Tr::tr("the display and the emulator differ; see %1").arg(*path)});
    return ExitCode::Success;
}

} // namespace edip::cli
