#include "link/BurnHistory.h"

#include "formats/Files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace edip {
namespace {

constexpr int KeptImages = 16;
constexpr auto Suffix = ".burnt";

QString nameStart(const Model &model, int usedBytes, int checksum)
{
    return QString("%1_%2_%3_").arg(model.name).arg(usedBytes).arg(checksum);
}

/// Tells images with one checksum apart, and shows damage to the file.
QString nameEnd(const QByteArray &file)
{
    return QCryptographicHash::hash(file, QCryptographicHash::Sha1).toHex() + Suffix;
}

} // namespace

BurnHistory BurnHistory::ofUser()
{
    return BurnHistory(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation)
                       + "/edip-studio/burnt");
}

void BurnHistory::remember(const Upload &upload) const
{
    const MemorySummary summary = summariseMemory(*upload.model, upload.memory);
    const QByteArray file = encodeUpload(upload);
    const QString name =
        nameStart(*upload.model, summary.usedBytes, summary.storedCrc) + nameEnd(file);
    QDir folder(m_folder);
    if (!folder.mkpath(".") || !writeFile(folder.filePath(name), file))
        return;
    QStringList others = folder.entryList({QString('*') + Suffix}, QDir::Files, QDir::Time);
    others.removeAll(name);
    for (const QString &old : others.mid(KeptImages - 1))
        folder.remove(old);
}

std::optional<FlashMemory> BurnHistory::find(const Model &model,
                                             const DisplayInformation &display) const
{
    const QDir folder(m_folder);
    const QStringList names = folder.entryList(
        {nameStart(model, display.usedBytes, display.storageCrc) + '*' + Suffix}, QDir::Files);
    if (names.size() != 1 || display.storageCrc != display.expectedStorageCrc)
        return std::nullopt;
    const Result<QByteArray> file = readFile(folder.filePath(names.front()));
    if (!file || !names.front().endsWith(nameEnd(*file)))
        return std::nullopt;
    const Result<Upload> upload = decodeUpload(*file);
    return upload ? std::optional(upload->memory) : std::nullopt;
}

} // namespace edip
