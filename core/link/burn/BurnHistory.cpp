#include "link/burn/BurnHistory.h"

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
    QStringList names = folder.entryList({model.name + "_*" + Suffix}, QDir::Files);
    names.removeIf([&display](const QString &name) {
        return !Fingerprint::matchesSize(name.section('_', 1, 1).toInt(), display);
    });

    // A name has only the checksum that is in the image; for the other, the files must be read.
    const QStringList named = names.filter(QString("_%1_").arg(display.storageCrc));
    std::vector<FlashMemory> found;
    for (const QString &name : named.isEmpty() ? names : named) {
        const Result<QByteArray> file = readFile(folder.filePath(name));
        const Result<Upload> upload =
            file && name.endsWith(nameEnd(*file)) ? decodeUpload(*file) : Failure();
        if (!upload && !named.isEmpty())
            return std::nullopt;
        if (upload && Fingerprint(model, upload->memory).matches(display))
            found.push_back(upload->memory);
    }
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

Fingerprint::Fingerprint(const Model &model, const FlashMemory &memory)
    : m_summary(summariseMemory(model, memory))
    , m_wholeChecksum(wholeChecksum(memory))
{}

bool Fingerprint::matches(const DisplayInformation &display) const
{
    const auto isOurs = [this](int checksum) {
        return checksum == m_summary.storedCrc || checksum == m_wholeChecksum;
    };
    return matchesSize(m_summary.usedBytes, display) && isOurs(display.storageCrc)
           && isOurs(display.expectedStorageCrc);
}

bool Fingerprint::matchesSize(int usedBytes, const DisplayInformation &display)
{
    constexpr int ChecksumBytes = 2;
    return display.describesStorage
           && (display.usedBytes == usedBytes || display.usedBytes == usedBytes - ChecksumBytes);
}

} // namespace edip
