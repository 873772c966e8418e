#include "texts/exchange/ZipArchive.h"

#include "device/Tr.h"
#include "formats/pictures/Completeness.h"

#include <zip.h>

namespace edip {

ZipArchive::ZipArchive(QByteArray file, qint64 mostBytes)
    : m_file(std::move(file))
    , m_mostBytes(mostBytes)
{
    zip_source_t *source = zip_source_buffer_create(m_file.constData(), m_file.size(), 0, nullptr);
    if (zip_t *archive = zip_open_from_source(source, ZIP_RDONLY, nullptr))
        m_archive.reset(archive, zip_discard);
    else
        zip_source_free(source);
}

Result<QByteArray> ZipArchive::read(const QString &name)
{
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t *)> member(
        m_archive ? zip_fopen(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) : nullptr,
        zip_fclose);
    QByteArray contents;
    QByteArray piece(1 << 16, Qt::Uninitialized);
    while (m_bytesRead <= m_mostBytes) {
        const qint64 count = member ? zip_fread(member.get(), piece.data(), piece.size()) : -1;
        if (count <= 0)
            return count == 0 ? Result(contents) : damagedFile();
        contents.append(piece.constData(), count);
        m_bytesRead += count;
    }
    return Failure{Tr::tr("it takes more than %1 MB when unpacked").arg(m_mostBytes >> 20)};
}

} // namespace edip
