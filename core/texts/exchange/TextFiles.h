#pragma once

#include "export/Outputs.h"
#include "texts/exchange/TextImport.h"

namespace edip {

enum class TextFormat { Workbook, Csv, Xliff };

/// By the ending of the name.
Result<TextFormat> textFormatOf(const QString &path);

/// The file that is there may be a translator's. A copy of it is kept, unless the new file has all
/// its lines. With a `language`, which the project need not have yet, the file has only that and
/// the first.
WrittenOutputs exportTexts(const Design &design, const QString &path, const QString &language = {});

/// An XLIFF file for each language but the first, named as in "texts.de.xlf". A project with one
/// language gets `path` itself.
WrittenOutputs exportEachLanguage(const Design &design, const QString &path);

/// Changes nothing yet. The diagnostics name the file. With a `language`, that is the target of an
/// XLIFF file whatever it says, and the only column that is taken from a table.
TextImport readTextImport(const Design &design, const QString &path, const QString &language = {});

/// The sources as a change leaves them, each in its encoding and with its line ends.
struct ChangedSources {
    std::vector<OutputFile> files;
    QStringList nowInUtf8; ///< Those whose Windows-1252 could not hold a new text.
};

/// For a build from the disk. Fails, naming the file, if one has changed since.
Result<ChangedSources> changedSources(const CompileResult &build, const Change &change);

/// Writes all of them or none. A failure names the file.
Status writeAllOrNone(const std::vector<OutputFile> &files);

} // namespace edip
