#include "compiler/Reporter.h"

#include "device/Tr.h"

namespace edip {
namespace {

constexpr int MaxErrors = 200;
constexpr int MaxOtherDiagnostics = 1000;

} // namespace

void Reporter::enterFile(const QString &file, TextRange includedAt)
{
    if (!m_files.empty())
        m_files.back().range = includedAt;
    m_files.push_back({file});
}

SourceLocation Reporter::locate(TextRange range) const
{
    return {m_files.back().file, m_files.back().line, range};
}

void Reporter::error(TextRange range, const QString &message)
{
    add(Severity::Error, range, message);
}

void Reporter::warn(Warning warning, TextRange range, const QString &message)
{
    add(m_warningsAreErrors ? Severity::Error : Severity::Warning, range, message, warning);
}

void Reporter::note(TextRange range, const QString &message)
{
    add(Severity::Note, range, message);
}

void Reporter::abort(TextRange range, const QString &message)
{
    error(range, message);
    m_isAborted = true;
}

void Reporter::add(Severity severity, TextRange range, const QString &message,
                   std::optional<Warning> warning)
{
    const bool isError = severity == Severity::Error;
    if (m_isAborted
        || (!isError && std::ssize(m_diagnostics) - m_errorCount >= MaxOtherDiagnostics))
        return;

    Diagnostic diagnostic{severity, locate(range), message, warning};
    const QString identity = formatDiagnostic(diagnostic);
    if (m_seen.contains(identity))
        return;
    m_seen.insert(identity);

    if (isError && ++m_errorCount > MaxErrors) {
        diagnostic = {severity, locate(range), Tr::tr("stopping after %1 errors").arg(MaxErrors)};
        m_isAborted = true;
    }
    diagnostic.includeChain.assign(m_files.rbegin() + 1, m_files.rend());
    m_diagnostics.push_back(std::move(diagnostic));
}

} // namespace edip
