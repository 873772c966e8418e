#include "compiler/report/Reporter.h"

#include "device/Tr.h"

namespace edip {
namespace {

constexpr int MaxErrors = 200;
constexpr int MaxOtherDiagnostics = 1000;

QString lineKey(const SourceLocation &location, Warning warning)
{
    return location.file + ':' + QString::number(location.line) + ':' + warningName(warning);
}

} // namespace

void Reporter::enterFile(const QString &file, TextRange includedAt)
{
    if (!m_files.empty())
        m_files.back().range = includedAt;
    if (!m_firstIncludeChains.contains(file))
        m_firstIncludeChains.insert(file, {m_files.rbegin(), m_files.rend()});
    m_files.push_back({file});
}

SourceLocation Reporter::locate(TextRange range) const
{
    return {m_files.back().file, m_files.back().line, range};
}

void Reporter::error(TextRange range, const QString &message)
{
    errorAt(locate(range), message);
}

void Reporter::errorAt(const SourceLocation &location, const QString &message)
{
    m_hasFaults = true;
    add({Severity::Error, location, message});
}

void Reporter::refuse(TextRange range, const QString &message, const std::optional<Remedy> &remedy)
{
    ++m_findingCount;

    // These never end a build, whose last line may hold the remedy.
    if (m_errorCount < MaxErrors / 2)
        add({Severity::Error, locate(range), message, {}, {}, remedy});
}

void Reporter::warn(Warning warning, TextRange range, const QString &message)
{
    warnAt(warning, locate(range), message);
}

void Reporter::warnAt(Warning warning, const SourceLocation &location, const QString &message,
                      const Particulars &particulars)
{
    ++m_findingCount;
    if (!m_options.disabled.contains(warning)
        && !m_disabledInLines.contains(lineKey(location, warning)))
        add({m_options.areErrors ? Severity::Error : Severity::Warning,
             location,
             message,
             warning,
             {},
             particulars.remedy},
            particulars.subject);
}

void Reporter::misfitAt(const SourceLocation &location, const QString &message)
{
    m_hasFaults = true;
    add({.location = location, .message = message, .isMisfit = true});
}

void Reporter::noteAt(const SourceLocation &location, const QString &message)
{
    add({Severity::Note, location, message});
}

void Reporter::abort(TextRange range, const QString &message)
{
    error(range, message);
    m_isAborted = true;
}

void Reporter::index(SourceNote::Kind kind, TextRange range, const QString &text, int value,
                     const std::optional<CodedText> &string)
{
    if (m_index)
        m_index->add({kind, locate(range), text, value, string});
}

void Reporter::disableInThisLine(Warning warning)
{
    m_disabledInLines.insert(lineKey(locate({}), warning));
}

void Reporter::add(Diagnostic diagnostic, char32_t subject)
{
    ++m_findingCount;
    const bool isError = diagnostic.severity == Severity::Error;
    if (m_isAborted || m_dropsDiagnostics
        || (!isError && std::ssize(m_diagnostics) - m_errorCount >= MaxOtherDiagnostics))
        return;

    const SourceLocation place = diagnostic.location;
    const QString identity = diagnostic.warning ? lineKey(place, *diagnostic.warning) + ':'
                                                      + QString::number(place.range.start) + ':'
                                                      + QString::number(subject)
                                                : formatDiagnostic(diagnostic);
    if (m_seen.contains(identity))
        return;
    m_seen.insert(identity);

    if (isError && ++m_errorCount > MaxErrors) {
        diagnostic = {Severity::Error, place, Tr::tr("stopping after %1 errors").arg(MaxErrors)};
        m_isAborted = true;
    }
    diagnostic.includeChain = includeChainOf(place.file);
    if (m_placedAt)
        diagnostic.placedAt = *m_placedAt;
    m_diagnostics.push_back(std::move(diagnostic));
}

std::vector<SourceLocation> Reporter::includeChainOf(const QString &file) const
{
    if (file == m_files.back().file && !m_placedAt)
        return {m_files.rbegin() + 1, m_files.rend()};
    return m_firstIncludeChains.value(file);
}

} // namespace edip
