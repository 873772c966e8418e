#include "export/Outputs.h"

#include "compiler/sources/FileLocator.h"
#include "device/Tr.h"
#include "export/Reports.h"
#include "formats/Files.h"

#include <QFileInfo>

namespace edip {
namespace {

QString logPathOf(const QString &uploadPath)
{
    const QFileInfo upload(uploadPath);
    return joinPath(upload.path(), upload.completeBaseName() + ".log");
}

} // namespace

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

std::optional<Diagnostic> writeOutputs(const CompileResult &result, const QString &uploadPath)
{
    std::vector<OutputFile> files = result.exports;
    files.push_back({logPathOf(uploadPath), buildLog(result).toUtf8()});
    files.push_back({uploadPath, encodeUpload(result.upload.value())});

    return writeSparingSources(result, files);
}

} // namespace edip
