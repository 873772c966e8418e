#include "cli/Input.h"
#include "cli/InputLines.h"
#include "cli/Link.h"
#include "cli/Subcommands.h"
#include "compiler/SingleLine.h"
#include "device/Tr.h"
#include "formats/Files.h"
#include "link/line/Posix.h"
#include "session/monitor/LineMonitor.h"
#include "session/monitor/TextSpeller.h"

namespace edip::cli {
namespace {

/// Sends what is typed and polls, until the input has ended and the display has fallen quiet.
class Conversation
{
public:
    Conversation(const Link &link, Symbols symbols, const TextSpeller &speller)
        : m_link(link)
        , m_speller(speller)
        , m_symbols(std::move(symbols))
    {}

    Status run(bool outlastsInput)
    {
        constexpr Milliseconds PollInterval{30};
        constexpr int QuietPolls = 10;
        InputLines input;
        for (int quiet = 0; quiet < QuietPolls;) {
            const InputLines::Batch typed = input.take();
            if (std::optional<Diagnostic> excess = input.excess()) {
                excess->location.file = "stdin";
                report(*excess);
                m_hasFaultyLines = true;
                break;
            }
            for (const QString &line : typed.lines) {
                if (Status sent = send(line); !sent)
                    return sent;
            }
            const Result<QByteArray> replies = m_link.client().poll();
            if (!replies)
                return replies.failure();
            if (Status paused = replies->isEmpty() ? m_link.client().pause(PollInterval) : Done{};
                !paused)
                return paused;
            quiet = typed.isLast && !outlastsInput && replies->isEmpty() ? quiet + 1 : 0;
        }
        return Done{};
    }

    bool hasFaultyLines() const { return m_hasFaultyLines; }

private:
    Status send(const QString &line)
    {
        ++m_lineNumber;
        if (line.isEmpty() || line.startsWith(';'))
            return Done{};
        const Model &model = *m_link.display().model;
        const AssembledLine command = assembleLine(model, line, m_symbols);
        const Result<QByteArray> bytes = command.bytesOnPage(m_symbols.codes, m_speller.page());
        if (bytes)
            return m_link.client().sendCommands(*bytes, model.maxPacketBytes);
        report({Severity::Error,
                {"stdin", m_lineNumber, command.error ? command.error->range : TextRange()},
                bytes.message()});
        m_hasFaultyLines = true;
        return Done{};
    }

    const Link &m_link;
    const TextSpeller &m_speller; ///< Knows the page.
    Symbols m_symbols;
    int m_lineNumber = 0;
    bool m_hasFaultyLines = false;
};

} // namespace

ExitCode monitor(Arguments &arguments)
{
    arguments.addConnectionOptions();
    arguments.addOption({"follow"}, Tr::tr("Go on after the input has ended, until Ctrl+C."));
    arguments.addOption({"o", "output"}, Tr::tr("Also save the lines to this file."), "OUT");
    arguments.addCompileOptions();
    arguments.parse(InputUse::Optional);
    const InputRequest request{arguments.input(), nullptr, arguments.compileOptions()};
    const PortChoice choice = arguments.portChoice();
    if (const std::optional<ExitCode> code = arguments.earlyExit())
        return *code;

    const std::optional<Input> project = request.path.isEmpty() ? Input() : loadInput(request);
    if (!project)
        return ExitCode::Fault;
    if (const std::optional<ExitCode> code = exitWithoutPort(arguments, project->transfer))
        return *code;
    const std::optional<Link> link = Link::open(choice, project->transfer);
    if (!link)
        return ExitCode::Fault;

    QString transcript;
    const auto show = [&transcript,
                       saves = arguments.has("o")](const QList<MonitorEntry> &entries) {
        for (const MonitorEntry &entry : entries) {
            print(entry.line());
            if (saves)
                transcript += entry.line() + '\n';
        }
    };
    show(StreamDecoder(*link->display().model).decodeReplies(link->client().takeEvents()));
    LineMonitor decoder(*link->display().model, link->display().protocol);
    TextSpeller speller(*link->display().model, project->symbols);
    link->connection->setListener([&](const Traffic &traffic) {
        show(speller.spell(decoder.hear(traffic, link->client().now())));
    });
    Conversation conversation(*link, project->symbols, speller);
    const Status status = conversation.run(arguments.has("follow"));

    const QString path = arguments.value("o");
    if (const Status saved = arguments.has("o") ? writeFile(path, transcript.toUtf8()) : Done{};
        !saved)
        return fail(path, saved.message());
    if (!status && !wasInterrupted())
        return link->conclude(status);
    return conversation.hasFaultyLines() ? ExitCode::Fault : ExitCode::Success;
}

} // namespace edip::cli
