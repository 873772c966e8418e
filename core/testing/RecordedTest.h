#pragma once

#include "compiler/Compiler.h"
#include "testing/Script.h"
#include "testing/ScriptRunner.h"

#include <QImage>

#include <atomic>

namespace edip {

/// What a script is run against.
struct TestSubject {
    Upload upload;
    Symbols symbols;
    std::map<ObjectKey, SharedAsset> assets; ///< Of a source, for the RoundingTolerance.
    PanelTraits panel;

    /// For this script.
    PanelTraits panelFor(const Script &script) const
    {
        return script.bringsHost() ? PanelTraits{panel.hasReports} : panel;
    }
};

struct TestOutcome {
    std::optional<Diagnostic> failure; ///< The first.

    // If that is about a screen. Only `actual` is there if the expected one is missing.
    QImage expected;
    QImage actual;
    QImage difference;

    /// What would make it pass; none for a script with errors.
    std::vector<OutputFile> corrections;
    QByteArray script; ///< That they are for.
};

/// Runs an `edip run` script to its end, whatever fails. It writes nothing, and so passes over
/// `screen` steps.
TestOutcome runTest(const QString &path, const TestSubject &subject,
                    const std::atomic_bool &isCancelled);

/// Makes the folders that they need. Writes nothing if one would land outside `folder`.
Status writeTestFiles(const std::vector<OutputFile> &files, const QString &folder);

} // namespace edip
