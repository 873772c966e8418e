#include "cli/Scripts.h"

#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/TextFile.h"

#include <QFileInfo>

namespace edip::cli {
namespace {

/// Adds an error for each `screen` step whose picture would replace a file that the project reads.
void refuseOverwriting(Script &script, const QSet<QString> &readFiles)
{
    for (const ScriptStep &step : script.steps) {
        if (step.kind == ScriptStep::Kind::Screen && readFiles.contains(fileIdentity(step.path)))
            script.errors.push_back(
                {Severity::Error, step.location, overwritesSource(step.path).message});
    }
}

} // namespace

std::optional<Script> loadScript(const QString &path, const Input &input)
{
    const Result<QByteArray> bytes = readFile(path);
    if (!bytes) {
        fail(path, bytes.message());
        return std::nullopt;
    }
    const QFileInfo file(path);
    const bool isPipe = !file.isFile() || path.startsWith("/dev/");
    Script script = parseScript(decodeText(*bytes).text, {*input.upload.model, input.symbols, path,
                                                          isPipe ? "." : file.path()});
    refuseOverwriting(script, input.readFiles);
    for (const Diagnostic &error : script.errors)
        report(error);
    if (script.steps.empty() && script.errors.empty())
        report({Severity::Warning, {path}, Tr::tr("the script has no steps")});
    return script.errors.empty() ? std::optional(std::move(script)) : std::nullopt;
}

ServedScript::ServedScript(Emulator &display, const Input &input,
                           const std::optional<Script> &script, FaultPrinter &faults)
    : m_display(display)
    , m_runner(display, {input.upload, input.assets, display.machine().traits},
               input.panel.hasReports)
    , m_faults(faults)
    , m_context{display.model(), input.symbols, "-", "."}
    , m_readFiles(input.readFiles)
{
    if (script)
        m_steps = script->steps;
    else
        m_input.emplace();
}

void ServedScript::pass(Milliseconds duration, const QByteArray &received)
{
    m_runner.pass(duration, received);
    if (m_timeToEnd)
        *m_timeToEnd -= duration;
}

/// A host may ask for a reply again after it has left the send buffer.
bool ServedScript::lingers()
{
    constexpr Milliseconds ForFetching{1000};
    constexpr Milliseconds ForRepeating{100};
    const bool isFetched = m_display.machine().port.replies().isEmpty();
    m_timeToEnd =
        std::min(m_timeToEnd.value_or(ForFetching), isFetched ? ForRepeating : ForFetching);
    return m_timeToEnd->count() > 0;
}

bool ServedScript::proceed()
{
    while (true) {
        if (const std::optional<Diagnostic> excess = m_input ? m_input->excess() : std::nullopt) {
            answer(excess->location, Failure{excess->message});
            return false;
        }
        if (!m_place) {
            const std::optional<ScriptStep> step = nextStep();
            if (!step)
                return m_input || lingers();
            m_place = step->location;
            m_faults.setPlace(step->location);
            m_runner.begin(*step);
        }
        const std::optional<Status> outcome = m_runner.outcome();
        if (!outcome)
            return true;
        answer(*std::exchange(m_place, std::nullopt), *outcome);
    }
}

/// A typed line is read only in its turn, so that the answers keep their order.
std::optional<ScriptStep> ServedScript::nextStep()
{
    while (m_steps.empty()) {
        if (m_input && m_typedLines.isEmpty()) {
            const InputLines::Batch batch = m_input->take();
            m_typedLines = batch.lines;
            if (batch.isLast && !m_input->excess())
                m_input.reset();
        }
        if (m_typedLines.isEmpty())
            break;
        m_typed = parseScript(m_typedLines.takeFirst(), m_context, ++m_lineNumber);
        refuseOverwriting(m_typed, m_readFiles);
        if (m_typed.errors.empty())
            m_steps = m_typed.steps;
        else
            answer(m_typed.errors.front().location, Failure{m_typed.errors.front().message});
    }
    if (m_steps.empty())
        return std::nullopt;
    return std::exchange(m_steps, m_steps.subspan(1)).front();
}

void ServedScript::answer(const SourceLocation &place, const Status &outcome)
{
    m_hasFailed = m_hasFailed || !outcome;
    if (!outcome)
        report({Severity::Error, place, outcome.message()});
    print(outcome ? "ok" : "failed: " + outcome.message().simplified());
}

} // namespace edip::cli
