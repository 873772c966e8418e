#include "export/Outputs.h"

#include "device/Tr.h"
#include "export/ForeignUpload.h"
#include "export/Reports.h"
#include "formats/Files.h"

#include <QDir>
#include <QFileInfo>

namespace edip {
namespace {

struct Replacement {
    OutputFile file;
    bool replacesOurs = false; ///< Otherwise a copy of the earlier file is kept.
};

/// Builds for several upload files write the same exports, so any of their logs may know one.
QByteArrayList ourLogsBeside(const QString &path)
{
    QByteArrayList logs;
    for (const QFileInfo &file : QFileInfo(path).dir().entryInfoList({"*.log"}, QDir::Files)) {
        if (const QByteArray log = contentsOrNothing(file.filePath()); isOurLog(log))
            logs.append(log);
    }
    return logs;
}

/// Writes nothing until all copies are made. They get `mark` in their names.
WrittenOutputs replaceFiles(const std::vector<Replacement> &files, const QString &mark)
{
    WrittenOutputs written;
    for (const auto &[file, replacesOurs] : files) {
        const Result<QString> note = replacesOurs ? QString() : keepCopy(file.path, mark);
        if (!note)
            return {Diagnostic{Severity::Error, {file.path}, note.message()}, written.notes};
        if (!note->isEmpty())
            written.notes.push_back({Severity::Note, {file.path}, *note});
    }
    for (const auto &[file, replacesOurs] : files) {
        if (const Status status = writeFile(file.path, file.contents); !status)
            return {Diagnostic{Severity::Error, {file.path}, status.message()}, written.notes};
    }
    return written;
}

} // namespace

QSet<QString> inputsOf(const CompileResult &result)
{
    QSet<QString> inputs;
    for (const QString &path : result.sourceFiles + result.namedFiles)
        inputs.insert(fileIdentity(path));
    return inputs;
}

Diagnostic overwritesSource(const QString &path)
{
    return {Severity::Error, {path}, Tr::tr("the output would overwrite this source file")};
}

QString WrittenOutputs::notesText() const
{
    constexpr qsizetype MostLines = 3;
    QStringList lines;
    for (const Diagnostic &note : notes)
        lines.append(note.message);
    if (const qsizetype more = lines.size() - MostLines; more > 0) {
        lines.remove(0, more);
        lines.prepend(Tr::tr("%n more files were kept, besides these", nullptr, int(more)));
    }
    return lines.join('\n');
}

QStringList outputsOutsideProject(const CompileResult &result, const QString &chosenPath)
{
    QStringList paths;
    if (chosenPath.isEmpty())
        paths = {result.uploadPath, logPathOf(result.uploadPath)};
    for (const OutputFile &file : result.exports)
        paths.append(file.path);
    const QString folder = QFileInfo(result.sourceFiles.front()).absolutePath();
    paths.removeIf([&folder](const QString &path) { return liesWithin(path, folder); });
    return paths;
}

WrittenOutputs writeOutputs(const CompileResult &result, const QString &uploadPath)
{
    const QSet<QString> inputs = inputsOf(result);
    const QString logPath = logPathOf(uploadPath);
    const QByteArray earlierLog = contentsOrNothing(logPath);
    const QByteArrayList logs = result.exports.empty() ? QByteArrayList() : ourLogsBeside(logPath);
    const QByteArray upload = encodeUpload(result.upload.value());
    QStringList signatures = {fileSignature(upload)};

    std::vector<Diagnostic> notes;
    std::vector<Replacement> files;
    for (const OutputFile &file : result.exports) {
        const QByteArray earlier = contentsOrNothing(file.path);
        const bool isOurs = earlier == file.contents
                            || std::ranges::any_of(logs, [&earlier](const QByteArray &log) {
                                   return vouchesFor(log, earlier);
                               });

        // The vendor's FXT has Windows' own pixels, and so is better than the one that we render.
        const bool isRead = inputs.contains(fileIdentity(file.path));
        if (!isOurs && !earlier.isEmpty() && (isRead || file.path.endsWith(".fxt"))) {
            notes.push_back({Severity::Note,
                             {file.path},
                             Tr::tr("%1 is not from eDIP Studio, so it stays as it is; move it "
                                    "away to have it exported")
                                 .arg(QFileInfo(file.path).fileName())});
            continue;
        }
        files.push_back({file, isOurs});
        signatures.append(fileSignature(file.contents));
    }

    for (const QString &path : {logPath, uploadPath}) {
        if (inputs.contains(fileIdentity(path)))
            return {overwritesSource(path)};
    }
    files.push_back(
        {{logPath, buildLog(result, signatures.join('\n')).toUtf8()}, isOurLog(earlierLog)});
    files.push_back({{uploadPath, upload}, vouchesFor(earlierLog, contentsOrNothing(uploadPath))});
    WrittenOutputs written = replaceFiles(files, "vendor");
    written.notes.insert(written.notes.begin(), notes.begin(), notes.end());
    return written;
}

WrittenOutputs writeExport(const CompileResult &result, const OutputFile &file, Authorship earlier)
{
    if (inputsOf(result).contains(fileIdentity(file.path)))
        return {overwritesSource(file.path)};
    const bool isSame = contentsOrNothing(file.path) == file.contents;
    return replaceFiles({{file, isSame || earlier == Authorship::Ours}}, "earlier");
}

} // namespace edip
