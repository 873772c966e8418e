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

} // namespace

bool isOurLog(const QByteArray &log)
{
    return log.startsWith("eDIP Studio: ");
}

bool vouchesFor(const QByteArray &log, const QByteArray &file)
{
    if (!isOurLog(log))
        return false;
    if (log.contains(QByteArray("\n") + SignatureStart))
        return log.contains(fileSignature(file).toLatin1());

    // A log without a signature still has the upload's size, at the start of its last line.
    const Result<Upload> upload = decodeUpload(file);
    return upload
           && log.trimmed().split('\n').back().startsWith(QByteArray::number(upload->memory.size())
                                                          + ' ');
}

QString logPathOf(const QString &uploadPath)
{
    const QFileInfo upload(uploadPath);
    return joinPath(upload.path(), upload.completeBaseName() + ".log");
}

QString fileSignature(const QByteArray &contents)
{
    return SignatureStart + QCryptographicHash::hash(contents, QCryptographicHash::Sha1).toHex();
}

bool isForeignUpload(const QString &path)
{
    constexpr qsizetype PreambleBytes = 128;
    const QByteArray file = contentsOrNothing(path);
    const QByteArray log = contentsOrNothing(logPathOf(path));
    return file.left(PreambleBytes).contains("program ") && !vouchesFor(log, file);
}

QString ownUploadNotice()
{
    return Tr::tr(
        "the log beside this file says that eDIP Studio made it, so it shows only the "
        "layout that it was built with. A build keeps the vendor's file as NAME.vendor.DF");
}

QByteArray contentsOrNothing(const QString &path)
{
    const Result<QByteArray> bytes = QFileInfo(path).isFile() ? readFile(path) : Failure();
    return bytes ? *bytes : QByteArray();
}

Result<QString> keepCopy(const QString &path, const QString &mark)
{
    const QFileInfo original(path);
    if (!original.isFile() || original.size() == 0)
        return QString();
    const Result<QByteArray> contents = readFile(path);
    const auto nameOfCopy = [&](int number) {
        QStringList parts = {original.completeBaseName(),
                             number == 1 ? mark : mark + '-' + QString::number(number)};
        if (!original.suffix().isEmpty())
            parts.append(original.suffix());
        return joinPath(original.path(), parts.join('.'));
    };
    QString copy = nameOfCopy(1);
    for (int number = 2;
         contents && QFileInfo::exists(copy) && contentsOrNothing(copy) != *contents;)
        copy = nameOfCopy(number++);

    if (const Status kept = contents ? writeFile(copy, *contents) : contents.failure(); !kept) {
        return Failure{Tr::tr("this file is not known to be from eDIP Studio, and a copy of it "
                              "cannot be kept: %1")
                           .arg(kept.message())};
    }
    return Tr::tr("the earlier file is not known to be from eDIP Studio, and is kept as %1")
        .arg(QFileInfo(copy).fileName());
}

} // namespace edip
