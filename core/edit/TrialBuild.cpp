#include "edit/TrialBuild.h"

#include <QSet>

namespace edip {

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

    // Lines move, so the errors that were there already are known by their words.
    QStringList earlier;
    for (const Diagnostic &each : build.diagnostics)
        earlier.append(each.message);
    for (const Diagnostic &each : trial->diagnostics) {
        if (each.severity == Severity::Error && !earlier.removeOne(each.message))
            return Failure{each.message};
    }
    return trial;
}

} // namespace edip
