#include "cli/Input.h"
#include "cli/Link.h"
#include "cli/Subcommands.h"
#include "device/Tr.h"
#include "export/Excerpt.h"
#include "link/line/Posix.h"
#include "link/protocol/Inquiry.h"

#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>

namespace edip::cli {
namespace {

Excerpt readExcerpt(Arguments &arguments)
{
    static const QRegularExpression range(R"(^([1-9]\d{0,8})(?:-([1-9]\d{0,8}))?$)");
    Excerpt excerpt{.file = arguments.has("in") ? arguments.value("in") : arguments.input()};
    if (arguments.has("lines") == arguments.has("macro-at")) {
        arguments.reject(Tr::tr("give either --lines or --macro-at"));
    } else if (arguments.has("macro-at")) {
        excerpt.extent = Excerpt::Extent::Macro;
        excerpt.firstLine = arguments.number("macro-at", {1, 999999999}).value_or(0);
    } else if (const auto match = range.match(arguments.value("lines")); match.hasMatch()) {
        excerpt.firstLine = match.captured(1).toInt();
        excerpt.lastLine = match.captured(match.lastCapturedIndex()).toInt();
    } else {
        arguments.reject(Tr::tr("--lines takes a line or a range, such as 12 or 12-20"));
    }
    return excerpt;
}

/// Prints why there are none.
std::optional<QByteArray> commandsOf(const CompileResult &project, Excerpt excerpt)
{
    if (!project.upload)
        return std::nullopt;
    const auto file =
        std::ranges::find(project.sourceFiles, fileIdentity(excerpt.file), fileIdentity);
    if (file == project.sourceFiles.end()) {
        fail(excerpt.file, Tr::tr("the project does not include this file"));
        return std::nullopt;
    }
    excerpt.file = *file;
    const Result<QByteArray> commands = expandExcerpt(project.sourceMap, excerpt);
    if (commands)
        return *commands;
    report({Severity::Error, {excerpt.file, excerpt.firstLine}, commands.message()});
    return std::nullopt;
}

Status send(const Link &link, const Model &model, const QByteArray &commands)
{
    const Status fits = checkModel(link.display(), model);
    const Result<QByteArray> replies =
        fits ? askForReplies(link.client(), model, commands) : fits.failure();
    if (!replies)
        return replies.failure();
    print(Tr::tr("Sent %n bytes", nullptr, int(commands.size())));
    printReplies(link.client().takeEvents() + *replies);
    return Done{};
}

QList<QDateTime> changeTimes(const QStringList &paths)
{
    QList<QDateTime> times;
    for (const QString &path : paths)
        times.append(QFileInfo(path).lastModified());
    return times;
}

} // namespace

ExitCode tryOut(Arguments &arguments)
{
    arguments.addOption({"lines"}, Tr::tr("Send the commands in these lines."), "A[-B]");
    arguments.addOption({"macro-at"}, Tr::tr("Send the macro that this line is in."), "LINE");
    arguments.addOption({"in"}, Tr::tr("Count lines in this include."), "FILE");
    arguments.addOption({"watch"}, Tr::tr("Send again after each save, until Ctrl+C."));
    arguments.addConnectionOptions();
    arguments.addCompileOptions();
    arguments.parse(InputUse::Required);
    const Excerpt excerpt = readExcerpt(arguments);
    CompileOptions options = arguments.compileOptions();
    const PortChoice choice = arguments.portChoice();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    CompileResult project = compileAndReport(arguments.input(), options);
    if (const std::optional<ExitCode> code = exitWithoutPort(arguments, project.transfer))
        return *code;
    QList<QDateTime> times = changeTimes(project.sourceFiles);
    std::optional<QByteArray> commands = commandsOf(project, excerpt);
    const std::optional<Link> link = commands ? Link::open(choice, project.transfer) : std::nullopt;
    if (!link || !warnOfFirmware(arguments.input(), options, link->display().version()))
        return ExitCode::Fault;
    options.firmware = std::min(options.firmware, link->display().version());

    constexpr Milliseconds WatchInterval{100};
    Status status = send(*link, *project.model, *commands);
    while (status && arguments.has("watch")) {
        status = link->client().pause(WatchInterval);
        if (!status || changeTimes(project.sourceFiles) == times)
            continue;
        project = compileAndReport(arguments.input(), options);
        times = changeTimes(project.sourceFiles);
        if ((commands = commandsOf(project, excerpt)))
            status = send(*link, *project.model, *commands);
    }
    return arguments.has("watch") && wasInterrupted() ? ExitCode::Success : link->conclude(status);
}

} // namespace edip::cli
