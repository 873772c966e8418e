#include "export/Outputs.h"

#include "compiler/sources/FileLocator.h"
#include "device/Tr.h"
#include "export/ForeignUpload.h"
#include "export/Reports.h"
#include "formats/Files.h"

#include <QFileInfo>

namespace edip {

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

std::optional<Diagnostic> writeSparingSources(const CompileResult &result,
                                              const std::vector<OutputFile> &files)
{
    for (const OutputFile &file : files) {
        if (std::ranges::count(result.sourceFiles, fileIdentity(file.path), fileIdentity) > 0)
            return Diagnostic{Severity::Error,
                              {file.path},
                              Tr::tr("the output would overwrite this source file")};
    }
    for (const OutputFile &file : files) {
        if (const Status written = writeFile(file.path, file.contents); !written)
            return Diagnostic{Severity::Error, {file.path}, written.message()};
    }
    return std::nullopt;
}

WrittenOutputs writeOutputs(const CompileResult &result, const QString &uploadPath)
{
    const Result<QString> copy = keepForeignUpload(uploadPath);
    if (!copy)
        return {Diagnostic{Severity::Error, {uploadPath}, copy.message()}};
    const QByteArray upload = encodeUpload(result.upload.value());
    std::vector<OutputFile> files = result.exports;
    files.push_back({logPathOf(uploadPath), buildLog(result, uploadSignature(upload)).toUtf8()});
    files.push_back({uploadPath, upload});

    WrittenOutputs written{writeSparingSources(result, files)};
    if (!copy->isEmpty()) {
        written.notice = Tr::tr("the earlier file was not from eDIP Studio, and is kept as %1")
                             .arg(QFileInfo(*copy).fileName());
    }
    return written;
}

} // namespace edip
