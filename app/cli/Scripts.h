#pragma once

#include "cli/Console.h"
#include "cli/Input.h"
#include "cli/InputLines.h"
#include "emulator/EmulatorObserver.h"
#include "testing/LiveRunner.h"

#include <QSet>

#include <span>

namespace edip::cli {

/// Prints the display's faults as warnings, each once: an endless macro would repeat them for ever.
class FaultPrinter : public EmulatorObserver
{
public:
    void setPlace(const SourceLocation &place)
    {
        m_place = place;
        m_printed.clear();
    }

    void faultOccurred(const QString &message) override
    {
        if (!m_printed.contains(message))
            report({Severity::Warning, m_place, message});
        m_printed.insert(message);
    }

    void started(StartCause /*cause*/) override { m_printed.clear(); }

private:
    SourceLocation m_place;
    QSet<QString> m_printed;
};

/// Prints its errors, and then returns none.
std::optional<Script> loadScript(const QString &path, const Input &input);

/// The steps of `serve --script`. Each gets a line on standard output: "ok" or "failed: why".
class ServedScript
{
public:
    /// Without a script it takes the steps from standard input. A script must outlive this.
    ServedScript(Emulator &display, const Input &input, const std::optional<Script> &script,
                 FaultPrinter &faults);

    void pass(Milliseconds duration, const QByteArray &received);

    /// Goes on as far as it can without time passing. Returns false once the script has ended,
    /// and a host has had a moment to fetch the last replies.
    bool proceed();

    bool isInStep() const { return m_place.has_value(); }
    bool hasFailed() const { return m_hasFailed; }

private:
    std::optional<ScriptStep> nextStep();
    bool lingers();
    void answer(const SourceLocation &place, const Status &outcome);

    const Emulator &m_display;
    LiveRunner m_runner;
    FaultPrinter &m_faults;
    ScriptContext m_context;
    QSet<QString> m_readFiles;
    std::span<const ScriptStep> m_steps; ///< Still to come, of the script or of `m_typed`.
    std::optional<InputLines> m_input;   ///< Until it has ended.
    QStringList m_typedLines;
    Script m_typed; ///< The lines that were last taken from standard input.
    int m_lineNumber = 0;
    std::optional<SourceLocation> m_place; ///< Of the step that is under way.
    bool m_hasFailed = false;
    std::optional<Milliseconds> m_timeToEnd; ///< After the last step.
};

} // namespace edip::cli
