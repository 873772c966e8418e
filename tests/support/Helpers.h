#pragma once

#include "compiler/Compiler.h"
#include "formats/pictures/Raster.h"

namespace edip::test {

inline const Model &edip240()
{
    return modelFor(ModelId::Edip240);
}

/// From text such as "1B 44 4C".
inline QByteArray hex(const char *text)
{
    return QByteArray::fromHex(text);
}

/// Both throw if they fail.
QByteArray contentsOf(const QString &path);
void putFile(const QString &path, const QByteArray &contents);

/// Compiles `text` as if it were a file beside the compiler's test cases.
CompileResult compileText(const QString &text, const CompileOptions &options = {});

/// One line for each diagnostic, as the command line prints it.
QString diagnosticsText(const CompileResult &result);

/// What differs between two builds; empty if nothing does.
QString differenceOf(const CompileResult &one, const CompileResult &other);

/// The upload file of a source that must compile.
QByteArray uploadFileOf(const QString &text);

/// As decodeUpload(), but also fails if the memory's checksum or tables are wrong.
Result<Upload> decodeIntactUpload(QByteArrayView file);

/// '#' for a set pixel and '.' for a clear one.
QStringList artOf(const Raster &raster);
Raster rasterOf(const QStringList &art);

void copyFolder(const QString &from, const QString &to);

} // namespace edip::test
