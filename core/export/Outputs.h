#pragma once

#include "compiler/Compiler.h"

#include <QSet>

namespace edip {

/// The fileIdentity() of each file that the build has read.
QSet<QString> inputsOf(const CompileResult &result);

/// The error for an output that is one of those.
Diagnostic overwritesSource(const QString &path);

/// What the user has to know after files were written.
struct WrittenOutputs {
    std::optional<Diagnostic> failure;
    std::vector<Diagnostic> notes; ///< About files that were there, and not from us.
    QString name;                  ///< Of what was written, if that is not the file that was named.

    /// For a status bar: the last few notes, a line each.
    QString notesText() const;
};

/// Writes the exports, the log beside the upload file, and then that, each atomically. The result
/// must have an upload.
///
/// No file is lost that we did not write. One that the source reads, and any FXT, stays in its
/// place; of any other a copy is kept.
WrittenOutputs writeOutputs(const CompileResult &result, const QString &uploadPath);

enum class Authorship { Ours, Unknown };

/// Writes one file whose name the user has given, unless the source reads it. `earlier` tells who
/// wrote the file that is there; of an unknown one a copy is kept.
WrittenOutputs writeExport(const CompileResult &result, const OutputFile &file, Authorship earlier);

/// The files of writeOutputs() that lie outside the project's folder, links followed. A source can
/// name any place, so these need the user's consent. With a `chosenPath`, only the exports count.
QStringList outputsOutsideProject(const CompileResult &result, const QString &chosenPath = {});

} // namespace edip
