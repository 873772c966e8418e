#pragma once

#include "device/Result.h"

#include <QHash>
#include <QStringList>

namespace edip {

/// Everything that the compiler reads. Paths use '/'.
class FileSystem
{
public:
    virtual ~FileSystem() = default;

    virtual bool isFile(const QString &path) const = 0;
    virtual Result<QByteArray> read(const QString &path) const = 0;

    /// The names of the files and folders in `folder`, sorted.
    virtual QStringList list(const QString &folder) const = 0;
};

/// The disk, with unsaved texts standing in for their files.
class DiskFileSystem : public FileSystem
{
public:
    /// The file need not exist.
    void setUnsavedText(const QString &path, const QString &text);

    bool isFile(const QString &path) const override;
    Result<QByteArray> read(const QString &path) const override;
    QStringList list(const QString &folder) const override;

private:
    QHash<QString, QByteArray> m_unsaved;
};

/// The one spelling of a path by which files are told apart: absolute, with links resolved.
QString fileIdentity(const QString &path);

} // namespace edip
