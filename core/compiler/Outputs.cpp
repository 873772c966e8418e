#include "compiler/Compiler.h"
#include "compiler/FileLocator.h"
#include "compiler/Reports.h"
#include "device/Tr.h"
#include "formats/Files.h"

#include <QFileInfo>

namespace edip {

std::optional<Diagnostic> writeOutputs(const CompileResult &result, const QString &uploadPath)
{
    std::vector<OutputFile> files = result.exports;
    const QFileInfo upload(uploadPath);
    files.push_back(
        {joinPath(upload.path(), upload.completeBaseName() + ".log"), buildLog(result).toUtf8()});
    files.push_back({uploadPath, encodeUpload(result.upload.value())});

    for (const OutputFile &file : files) {
        for (const QString &source : result.sourceFiles) {
            if (fileIdentity(source) == fileIdentity(file.path))
                return Diagnostic{Severity::Error,
                                  {file.path},
                                  Tr::tr("the output would overwrite this source file")};
        }
    }
    for (const OutputFile &file : files) {
        if (const Status written = writeFile(file.path, file.contents); !written)
            return Diagnostic{Severity::Error, {file.path}, written.message()};
    }
    return std::nullopt;
}

} // namespace edip
