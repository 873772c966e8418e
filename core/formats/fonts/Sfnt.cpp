#include "formats/fonts/Sfnt.h"

#include "device/Tr.h"
#include "formats/fonts/BitmapFont.h"
#include "formats/pictures/Completeness.h"

#include <QByteArrayList>
#include <QFileInfo>
#include <QtEndian>

#include <map>

namespace edip {
namespace {

constexpr int SfntHeaderBytes = 12;
constexpr int TableRecordBytes = 16;

quint32 bigEndianAt(QByteArrayView bytes, qint64 index)
{
    return qFromBigEndian<quint32>(bytes.data() + index);
}

quint32 tableChecksum(QByteArrayView table)
{
    const qsizetype whole = table.size() / 4 * 4;
    quint32 sum = bigEndianAt(table.sliced(whole).toByteArray().leftJustified(4, '\0'), 0);
    for (qsizetype at = 0; at < whole; at += 4)
        sum += bigEndianAt(table, at);
    return sum;
}

class SfntChecker
{
public:
    explicit SfntChecker(QByteArrayView file)
        : m_file(file)
    {}

    Status checkFace(qint64 start)
    {
        if (start + SfntHeaderBytes > m_file.size())
            return endedEarly();
        const qint64 first = start + SfntHeaderBytes;
        const qint64 end = first + qint64(bigEndianAt(m_file, start + 4) >> 16) * TableRecordBytes;
        if (end > m_file.size())
            return endedEarly();
        for (qint64 record = first; record < end; record += TableRecordBytes) {
            if (Status checked = checkTable(m_file.sliced(record, TableRecordBytes)); !checked)
                return checked;
        }
        return Done{};
    }

private:
    Status checkTable(QByteArrayView record)
    {
        // Tools that rename or sign a font are careless with the checksums of other tables.
        static const QByteArrayList drawn = {"glyf", "loca", "CFF ", "CFF2", "cmap", "hmtx"};
        const QByteArray tag = record.first(4).toByteArray();
        const std::pair<qint64, qint64> place(bigEndianAt(record, 8), bigEndianAt(record, 12));
        if (place.first + place.second > m_file.size())
            return endedEarly();
        if (!drawn.contains(tag))
            return Done{};

        // The faces of a collection share tables, and no two tables overlap.
        const auto [sum, isNew] = m_sums.try_emplace(place);
        m_summedBytes += isNew ? place.second : 0;
        if (isNew && m_summedBytes <= m_file.size())
            sum->second = tableChecksum(m_file.sliced(place.first, place.second));
        if (m_summedBytes > m_file.size() || sum->second != bigEndianAt(record, 4)) {
            return Failure{Tr::tr("the font is damaged: its table '%1' fails its checksum")
                               .arg(QString::fromLatin1(tag).trimmed())};
        }
        return Done{};
    }

    QByteArrayView m_file;
    std::map<std::pair<qint64, qint64>, quint32> m_sums;
    qint64 m_summedBytes = 0;
};

} // namespace

bool isOutlineFontName(const QString &path)
{
    static const QStringList suffixes = {"ttf", "otf", "ttc", "otc", "woff", "woff2"};
    return suffixes.contains(QFileInfo(path).suffix().toLower());
}

bool isTypefaceName(const QString &path)
{
    return isOutlineFontName(path) || isBitmapFontName(path);
}

bool isSfnt(QByteArrayView file)
{
    return file.startsWith(QByteArrayView("\0\1\0\0", 4)) || file.startsWith("true")
           || file.startsWith("OTTO") || file.startsWith("ttcf");
}

Status checkSfnt(QByteArrayView file)
{
    if (file.startsWith("wOF"))
        return Failure{Tr::tr("this is a web font; expected a TTF, OTF or TTC file")};
    if (!isSfnt(file))
        return Failure{Tr::tr("this is no TTF, OTF or TTC file")};
    SfntChecker checker(file);
    if (!file.startsWith("ttcf") || file.size() < SfntHeaderBytes)
        return checker.checkFace(0);

    const qint64 faces = bigEndianAt(file, 8);
    if (faces > MaxFaces)
        return Failure{Tr::tr("the collection has more than %1 faces").arg(MaxFaces)};
    if (SfntHeaderBytes + 4 * faces > file.size())
        return endedEarly();
    for (int face = 0; face < faces; ++face) {
        if (Status checked = checker.checkFace(bigEndianAt(file, SfntHeaderBytes + 4 * face));
            !checked)
            return checked;
    }
    return Done{};
}

} // namespace edip
