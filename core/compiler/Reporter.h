#pragma once

#include "compiler/Diagnostic.h"

#include <QSet>

namespace edip {

/// Collects diagnostics, and knows which line of which file is being compiled.
class Reporter
{
public:
    explicit Reporter(bool warningsAreErrors = false)
        : m_warningsAreErrors(warningsAreErrors)
    {}

    /// `includedAt` is the place in the current line that names the file.
    void enterFile(const QString &file, TextRange includedAt = {});
    void leaveFile() { m_files.pop_back(); }
    void setLine(int line) { m_files.back().line = line; }

    /// The main file first.
    const std::vector<SourceLocation> &openFiles() const { return m_files; }
    SourceLocation locate(TextRange range) const;

    // Each is about a part of the current line. A repeat, as from a repeated include, is dropped.
    void error(TextRange range, const QString &message);
    void warn(Warning warning, TextRange range, const QString &message);
    void note(TextRange range, const QString &message);

    /// Reports an error after which compiling makes no sense.
    void abort(TextRange range, const QString &message);

    bool hasErrors() const { return m_errorCount > 0; }
    bool isAborted() const { return m_isAborted; }
    std::vector<Diagnostic> takeDiagnostics() { return std::move(m_diagnostics); }

private:
    void add(Severity severity, TextRange range, const QString &message,
             std::optional<Warning> warning = {});

    bool m_warningsAreErrors;
    std::vector<SourceLocation> m_files;
    std::vector<Diagnostic> m_diagnostics;
    QSet<QString> m_seen;
    int m_errorCount = 0;
    bool m_isAborted = false;
};

} // namespace edip
