#include "export/ForeignUpload.h"

#include "compiler/sources/FileLocator.h"
#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/flash/UploadFile.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace edip {
namespace {

constexpr auto SignatureStart = "SHA-1 ";

QByteArray contentsOrNothing(const QString &path)
{
    const Result<QByteArray> bytes = QFileInfo(path).isFile() ? readFile(path) : Failure();
    return bytes ? *bytes : QByteArray();
}

bool isOurLog(const QByteArray &log)
{
    return log.startsWith("eDIP Studio: ");
}

/// A log without a signature still has the size, at the start of its last line.
bool describes(const QByteArray &log, const QByteArray &file)
{
    if (log.contains(QByteArray("\n") + SignatureStart))
        return log.contains(uploadSignature(file).toLatin1());
    const Result<Upload> upload = decodeUpload(file);
    return upload
           && log.trimmed().split('\n').back().startsWith(QByteArray::number(upload->memory.size())
                                                          + ' ');
}

} // namespace

QString logPathOf(const QString &uploadPath)
{
    const QFileInfo upload(uploadPath);
    return joinPath(upload.path(), upload.completeBaseName() + ".log");
}

QString uploadSignature(const QByteArray &uploadFile)
{
    return SignatureStart + QCryptographicHash::hash(uploadFile, QCryptographicHash::Sha1).toHex();
}

bool isForeignUpload(const QString &path)
{
    constexpr qsizetype PreambleBytes = 128;
    const QByteArray file = contentsOrNothing(path);
    const QByteArray log = contentsOrNothing(logPathOf(path));
    return file.left(PreambleBytes).contains("program ")
           && !(isOurLog(log) && describes(log, file));
}

QString ownUploadNotice()
{
    return Tr::tr("the log beside this file says that eDIP Studio made it, so it shows only the "
                  "layout that it was "
                  "built with. A build keeps the vendor's file as NAME.vendor.DF");
}

Result<QString> keepForeignUpload(const QString &path)
{
    if (!isForeignUpload(path))
        return QString();
    const QByteArray file = contentsOrNothing(path);
    const QFileInfo original(path);
    const auto copyNumber = [&original](int number) {
        const QString mark = number == 1 ? ".vendor." : QString(".vendor-%1.").arg(number);
        return joinPath(original.path(), original.completeBaseName() + mark + original.suffix());
    };
    int number = 1;
    while (QFileInfo::exists(copyNumber(number)) && contentsOrNothing(copyNumber(number)) != file)
        ++number;
    const QString copy = copyNumber(number);

    Status kept = writeFile(copy, file);
    if (const QByteArray log = contentsOrNothing(logPathOf(path));
        kept && !log.isEmpty() && !isOurLog(log) && !QFileInfo::exists(logPathOf(copy)))
        kept = writeFile(logPathOf(copy), log);
    if (!kept) {
        return Failure{Tr::tr("this file is not known to be from eDIP Studio, and a copy of it "
                              "cannot be kept: %1")
                           .arg(kept.message())};
    }
    return copy;
}

} // namespace edip
