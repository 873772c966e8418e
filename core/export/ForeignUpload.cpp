#include "export/ForeignUpload.h"

#include "compiler/sources/FileLocator.h"
#include "device/Tr.h"
#include "export/KeptCopy.h"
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
    return Tr::tr("the log beside this file says that eDIP Studio made it, so it shows only the "
                  "layout that it was "
                  "built with. A build keeps the vendor's file as NAME.vendor.DF");
}

} // namespace edip
