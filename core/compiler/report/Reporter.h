#pragma once

#include "compiler/report/Diagnostic.h"
#include "compiler/report/SourceIndex.h"

#include <QHash>
#include <QSet>

#include <set>
#include <utility>

namespace edip {

struct WarningOptions {
    bool areErrors = false;
    std::set<Warning> disabled;
};

struct Particulars {
    /// Tells several warnings about one place apart, such as the character that each is about.
    char32_t subject = 0;
    std::optional<Remedy> remedy;
};

/// Collects diagnostics, and knows which line of which file is being compiled.
class Reporter
{
public:
    explicit Reporter(WarningOptions options = {})
        : m_options(std::move(options))
    {}

    /// `includedAt` is the place in the current line that names the file.
    void enterFile(const QString &file, TextRange includedAt = {});
    void leaveFile() { m_files.pop_back(); }
    void setLine(int line) { m_files.back().line = line; }

    /// Goes to a line of another file without including it, as for a part. Returns where it was.
    std::vector<SourceLocation> jumpTo(const QString &file)
    {
        return std::exchange(m_files, {{file}});
    }
    void returnTo(std::vector<SourceLocation> files) { m_files = std::move(files); }

    /// The `Place:` lines that what is reported from now on comes from. Null for none.
    void setPlacedAt(const std::vector<SourceLocation> *lines) { m_placedAt = lines; }

    /// The main file first.
    const std::vector<SourceLocation> &openFiles() const { return m_files; }
    SourceLocation locate(TextRange range) const;

    // Each is about a part of the current line. A repeat, as from a repeated include, is dropped.
    void error(TextRange range, const QString &message);
    void warn(Warning warning, TextRange range, const QString &message);

    // About a line that was compiled earlier. A place gets each warning once for a subject.
    void warnAt(Warning warning, const SourceLocation &location, const QString &message,
                const Particulars &particulars = {});
    void errorAt(const SourceLocation &location, const QString &message);
    void misfitAt(const SourceLocation &location, const QString &message);
    void noteAt(const SourceLocation &location, const QString &message);

    /// An error that leaves its line usable, so that the checks still run.
    void refuse(TextRange range, const QString &message, const std::optional<Remedy> &remedy);

    /// Reports an error after which compiling makes no sense.
    void abort(TextRange range, const QString &message);

    /// For a pass whose findings nobody reads, and which they must not end.
    void dropDiagnostics() { m_dropsDiagnostics = true; }

    /// Notes are dropped unless there is an index to keep them.
    void setIndex(SourceIndex *index) { m_index = index; }
    void index(SourceNote::Kind kind, TextRange range, const QString &text, int value = 0,
               const std::optional<CodedText> &string = {});
    ReadingPosition position() const { return m_index ? m_index->position() : ReadingPosition(); }

    void disable(Warning warning) { m_options.disabled.insert(warning); }
    void disableInThisLine(Warning warning);

    /// Grows with all that is reported, even if it is then dropped or switched off.
    qint64 findingCount() const { return m_findingCount; }

    bool hasErrors() const { return m_errorCount > 0; }

    /// Errors other than refusals and warnings that count as such.
    bool hasFaults() const { return m_hasFaults; }

    bool isAborted() const { return m_isAborted; }
    std::vector<Diagnostic> takeDiagnostics() { return std::move(m_diagnostics); }

private:
    void add(Diagnostic diagnostic, char32_t subject = 0);
    std::vector<SourceLocation> includeChainOf(const QString &file) const;

    WarningOptions m_options;
    SourceIndex *m_index = nullptr;
    std::vector<SourceLocation> m_files;
    const std::vector<SourceLocation> *m_placedAt = nullptr;
    QHash<QString, std::vector<SourceLocation>> m_firstIncludeChains;
    std::vector<Diagnostic> m_diagnostics;
    QSet<QString> m_seen;
    QSet<QString> m_disabledInLines;
    qint64 m_findingCount = 0;
    int m_errorCount = 0;
    bool m_hasFaults = false;
    bool m_isAborted = false;
    bool m_dropsDiagnostics = false;
};

} // namespace edip
