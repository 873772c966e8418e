#include "support/Helpers.h"

#include "formats/Files.h"
#include "support/Suite.h"

#include <QDirIterator>

#include <stdexcept>

namespace edip::test {

QByteArray contentsOf(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    if (!bytes)
        throw std::runtime_error((path + ": " + bytes.message()).toStdString());
    return *bytes;
}

void putFile(const QString &path, const QByteArray &contents)
{
    QDir().mkpath(QFileInfo(path).path());
    if (const Status written = writeFile(path, contents); !written)
        throw std::runtime_error((path + ": " + written.message()).toStdString());
}

CompileResult compileText(const QString &text, const CompileOptions &options)
{
    const QString path = projectPath("tests/cases/compiler/unsaved.kmc");
    DiskFileSystem files;
    files.setUnsavedText(path, text);
    return compile(path, files, options);
}

QString diagnosticsText(const CompileResult &result)
{
    QStringList lines;
    for (const Diagnostic &diagnostic : result.diagnostics)
        lines.append(formatDiagnostic(diagnostic));
    return lines.join('\n');
}

QString differenceOf(const CompileResult &one, const CompileResult &other)
{
    const auto fileOf = [](const CompileResult &build) {
        return build.upload ? std::optional(build.upload->memory) : std::nullopt;
    };
    const auto logOf = [](const CompileResult &build) { return describeImports(build.imports); };
    if (one.diagnostics != other.diagnostics)
        return diagnosticsText(one) + "\nagainst\n" + diagnosticsText(other);
    return one.image != other.image                               ? "image"
           : fileOf(one) != fileOf(other)                         ? "memory"
           : one.sourceMap != other.sourceMap                     ? "source map"
           : one.index.notes() != other.index.notes()             ? "index"
           : one.symbols.pinnedCodes != other.symbols.pinnedCodes ? "pinned codes"
           : logOf(one) != logOf(other)                           ? "log"
                                                                  : "";
}

QByteArray uploadFileOf(const QString &text)
{
    const CompileResult result = compileText(text);
    if (!result.upload)
        throw std::runtime_error(diagnosticsText(result).toStdString());
    return encodeUpload(*result.upload);
}

Result<Upload> decodeIntactUpload(QByteArrayView file)
{
    Result<Upload> upload = decodeUpload(file);
    if (!upload)
        return upload;
    const Result<FlashImage> image = readImage(*upload->model, upload->memory);
    return image ? upload : image.failure();
}

QStringList artOf(const Raster &raster)
{
    QStringList art(raster.height());
    for (int y = 0; y < raster.height(); ++y) {
        for (const Pixel pixel : raster.row(y))
            art[y] += pixel != 0 ? '#' : '.';
    }
    return art;
}

Raster rasterOf(const QStringList &art)
{
    Raster raster(QSize(art.front().size(), art.size()));
    std::ranges::transform(art.join(QString()), raster.pixels().begin(),
                           [](QChar c) { return c == '#'; });
    return raster;
}

void copyFolder(const QString &from, const QString &to)
{
    for (QDirIterator files(from, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString path = files.next();
        putFile(to + '/' + QDir(from).relativeFilePath(path), contentsOf(path));
    }
}

} // namespace edip::test
