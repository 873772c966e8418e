#include "formats/fonts/BitmapFont.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/Completeness.h"

#include <QRegularExpression>

#include <zlib.h>

namespace edip {
namespace {

constexpr QByteArrayView GzipMark = "\x1F\x8B";
constexpr QByteArrayView PcfMark = "\1fcp";
constexpr QByteArrayView BdfMark = "STARTFONT";

/// Stops one byte past the limit.
Result<QByteArray> gunzipped(QByteArray packed)
{
    constexpr int GzipWindow = 16 + MAX_WBITS;
    QByteArray plain(MaxBitmapFontBytes + 1, Qt::Uninitialized);
    z_stream stream{.next_in = reinterpret_cast<Bytef *>(packed.data()),
                    .avail_in = uInt(packed.size()),
                    .next_out = reinterpret_cast<Bytef *>(plain.data()),
                    .avail_out = uInt(plain.size())};
    inflateInit2(&stream, GzipWindow);
    const int outcome = inflate(&stream, Z_FINISH);
    inflateEnd(&stream);
    if (outcome != Z_STREAM_END && stream.avail_out > 0)
        return outcome == Z_BUF_ERROR ? endedEarly() : damagedFile();
    return plain.first(plain.size() - stream.avail_out);
}

/// The usual converter overstates the size of the last table, which has 48 bytes at least.
bool pcfEndsEarly(const QByteArray &file)
{
    constexpr int EntryBytes = 16;
    constexpr qint64 SmallestLastTable = 48;
    const qint64 tables = file.size() < 8 ? 1 : quint32(numberAt(file, 4, 4));
    const qint64 end = 8 + tables * EntryBytes;
    if (end > file.size())
        return true;
    const qint64 size = quint32(numberAt(file, end - 8, 4));
    return tables > 0
           && quint32(numberAt(file, end - 4, 4)) + (size == 100 ? SmallestLastTable : size)
                  > file.size();
}

} // namespace

bool isBitmapFontName(const QString &path)
{
    static const QRegularExpression ending(R"(\.(bdf|pcf)(\.gz)?$)",
                                           QRegularExpression::CaseInsensitiveOption);
    return path.contains(ending);
}

bool isBitmapFont(const QByteArray &file)
{
    return file.startsWith(GzipMark) || file.startsWith(PcfMark)
           || file.left(4096).contains(BdfMark);
}

Result<QByteArray> plainBitmapFont(const QByteArray &file)
{
    Result<QByteArray> plain = file.startsWith(GzipMark) ? gunzipped(file) : file;
    if (!plain)
        return plain;
    if (plain->size() > MaxBitmapFontBytes)
        return Failure{
            Tr::tr("a BDF or PCF font may have at most %1 MB").arg(MaxBitmapFontBytes >> 20)};
    if (plain->startsWith(PcfMark))
        return pcfEndsEarly(*plain) ? endedEarly() : plain;

    // A byte order mark or a comment may come first.
    const qsizetype start = plain->indexOf(BdfMark);
    if (start < 0)
        return Failure{Tr::tr("this is not in the %1 format").arg("BDF/PCF")};
    return plain->contains("ENDFONT") ? Result(plain->sliced(start) + '\n') : endedEarly();
}

QByteArray codePageOfCharset(const QByteArray &registry, const QByteArray &encoding)
{
    const QByteArray name = (registry + '-' + encoding).toUpper();
    return name.startsWith("ISO8859-")       ? "ISO-" + name.sliced(3)
           : name.startsWith("MICROSOFT-CP") ? "windows-" + name.sliced(12)
           : name.startsWith("IBM-CP")       ? "IBM" + name.sliced(6)
                                             : name;
}

} // namespace edip
