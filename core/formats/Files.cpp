#include "formats/Files.h"

#include "device/Tr.h"
#include "formats/GitTraces.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace edip {
namespace {

/// Also of a file that does not exist yet. Empty for a link that leads nowhere.
QString realPath(const QString &path)
{
    const QFileInfo file(path);
    if (file.exists() || file.isSymLink() || file.path() == path)
        return file.canonicalFilePath();
    const QString folder = realPath(file.path());
    return folder.isEmpty() ? folder : QDir::cleanPath(folder + '/' + file.fileName());
}

Failure cannotWrite(const QString &cause)
{
    return {Tr::tr("cannot write the file: %1").arg(cause)};
}

/// Why nothing can be made in this folder, if that is plain to see. The system's own words for it
/// name neither the folder nor what is wrong with it.
std::optional<QString> faultOfFolder(const QFileInfo &folder)
{
    const QString name = QDir::toNativeSeparators(folder.absoluteFilePath());
    if (!folder.exists())
        return Tr::tr("the folder %1 does not exist").arg(name);
    if (!folder.isDir())
        return Tr::tr("%1 is a file, not a folder").arg(name);
    if (!folder.isWritable())
        return Tr::tr("the folder %1 is read-only").arg(name);
    return std::nullopt;
}

QString whyNotOpened(const QSaveFile &file)
{
    const QFileInfo target(file.fileName());
    if (target.isDir())
        return Tr::tr("it is a folder");
    if (const std::optional<QString> fault = faultOfFolder(QFileInfo(target.absolutePath())))
        return *fault;
    return target.exists() && !target.isWritable() ? Tr::tr("it is read-only") : file.errorString();
}

} // namespace

bool liesWithin(const QString &path, const QString &folder)
{
    const QString root = realPath(folder);
    return !root.isEmpty() && realPath(path).startsWith(root.endsWith('/') ? root : root + '/');
}

Result<QByteArray> readFile(const QString &path)
{
    const auto failure = [](const QString &cause) {
        return Failure{Tr::tr("cannot read the file: %1").arg(cause)};
    };
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return failure(QFileInfo(path).isDir() ? Tr::tr("it is a folder") : file.errorString());

    // In pieces, since a pipe or a device has no size to ask for.
    constexpr qint64 LaterPieceBytes = 4096;
    QByteArray contents;
    const qint64 size = file.size();
    for (qint64 wanted = qBound<qint64>(1, size, MaxFileBytes + 1); contents.size() <= MaxFileBytes;
         wanted = LaterPieceBytes) {
        const QByteArray piece = file.read(wanted);
        if (file.error() != QFile::NoError)
            return failure(file.errorString());
        contents += piece;
        if (piece.isEmpty() || (contents.size() == size && size <= MaxFileBytes)) {
            const Status isReal = checkIsNoLfsPointer(contents);
            return isReal ? Result(contents) : isReal.failure();
        }
    }
    return failure(Tr::tr("it is larger than %1 MB").arg(MaxFileBytes >> 20));
}

Status writeFile(const QString &path, const QByteArray &contents)
{
    // Unbuffered, since commit() would miss that the last buffer has not fitted on the disk. After
    // a short write, only the next one tells the cause.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return cannotWrite(whyNotOpened(file));
    bool isGood = true;
    for (qsizetype done = 0; isGood && done < contents.size();) {
        const qint64 written = file.write(contents.constData() + done, contents.size() - done);
        isGood = written > 0;
        done += written;
    }
    if (!isGood || !file.commit())
        return cannotWrite(file.errorString());
    return Done{};
}

Status writeFileAndFolders(const QString &path, const QByteArray &contents)
{
    if (QFileInfo folder(QFileInfo(path).absolutePath()); !QDir().mkpath(folder.filePath())) {
        while (!folder.exists() && folder.path() != folder.filePath())
            folder.setFile(folder.path());
        if (const std::optional<QString> fault = faultOfFolder(folder))
            return cannotWrite(*fault);
    }
    return writeFile(path, contents);
}

Status writeFiles(const std::vector<OutputFile> &files, const QString &folder)
{
    for (const auto &[path, contents] : files) {
        if (const Status written = writeFileAndFolders(QDir(folder).filePath(path), contents);
            !written)
            return Failure{path + ": " + written.message()};
    }
    return Done{};
}

Status writeWithoutReplacing(const std::vector<OutputFile> &files, const QString &folder)
{
    const QDir target(folder);
    for (const OutputFile &file : files) {
        const Result<QByteArray> existing = readFile(target.filePath(file.path));
        if (existing && *existing != file.contents)
            return Failure{Tr::tr("%1 is there already; choose an empty folder").arg(file.path)};
    }
    return writeFiles(files, folder);
}

} // namespace edip
