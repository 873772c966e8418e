#include "edit/TrialBuild.h"

#include <QSet>

namespace edip {

std::vector<Diagnostic> newDiagnostics(const CompileResult &before, const CompileResult &after)
{
    QStringList earlier;
    for (const Diagnostic &each : before.diagnostics)
        earlier.append(each.message);
    std::vector<Diagnostic> added = after.diagnostics;
    std::erase_if(added,
                  [&earlier](const Diagnostic &each) { return earlier.removeOne(each.message); });
    return added;
}

Result<SharedResult> buildWithEdits(const CompileResult &build, const TextEdits &edits,
                                    DiskFileSystem files, CompileOptions options)
{
    options.incremental = build.incremental;
    QSet<QString> edited;
    for (const TextEdit &edit : edits)
        edited.insert(edit.file);
    for (const QString &file : edited)
        files.setUnsavedText(file, applyEdits(file, build.sourceTexts[file], edits));
    auto trial =
        std::make_shared<const CompileResult>(compile(build.sourceFiles.front(), files, options));

    for (const Diagnostic &each : newDiagnostics(build, *trial)) {
        if (each.severity == Severity::Error)
            return Failure{each.message};
    }
    return trial;
}

} // namespace edip
