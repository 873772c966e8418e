#pragma once

#include "device/Result.h"

#include <QByteArray>

#include <memory>

struct zip;

namespace edip {

/// Reads the members of a ZIP file in memory, with libzip.
class ZipArchive
{
public:
    /// `mostBytes` is for all members that are read, when unpacked.
    ZipArchive(QByteArray file, qint64 mostBytes);

    /// Fails for a damaged archive or member, and past the limit.
    Result<QByteArray> read(const QString &name);

private:
    QByteArray m_file;
    std::shared_ptr<zip> m_archive; ///< Null if the file is none.
    qint64 m_mostBytes;
    qint64 m_bytesRead = 0;
};

} // namespace edip
