#include "formats/pictures/RunLength.h"

#include "device/Bytes.h"

namespace edip {
namespace {

constexpr int LongestRun = 128;
constexpr int RepeatBit = 0x80;

/// Returns where what it has written ends.
char *writeRuns(QByteArrayView row, int unitBytes, char *end)
{
    const qsizetype count = row.size() / unitBytes;
    const auto equalsNext = [&](qsizetype unit) {
        const qsizetype at = unit * unitBytes;
        return unit + 1 < count && row[at] == row[at + unitBytes]
               && row[at + unitBytes - 1] == row[at + 2 * unitBytes - 1];
    };

    for (qsizetype start = 0; start < count;) {
        // What is left of an overlong run stays a run, even if it is a single unit.
        const bool repeats = equalsNext(start) || (start > 0 && equalsNext(start - 1));
        int length = 1;
        while (length < LongestRun && start + length < count
               && (repeats ? equalsNext(start + length - 1) : !equalsNext(start + length))) {
            ++length;
        }
        *end++ = static_cast<char>((length - 1) | (repeats ? RepeatBit : 0));
        end = std::copy_n(row.data() + start * unitBytes, (repeats ? 1 : length) * unitBytes, end);
        start += length;
    }
    return end;
}

} // namespace

QByteArray compressRows(QByteArrayView rows, qsizetype rowBytes, int unitBytes)
{
    QByteArray coded(rows.size() + rows.size() / unitBytes, Qt::Uninitialized);
    char *end = coded.data();
    for (qsizetype start = 0; start < rows.size(); start += rowBytes)
        end = writeRuns(rows.sliced(start, rowBytes), unitBytes, end);
    return coded.first(end - coded.constData());
}

std::optional<QByteArray> expandRuns(QByteArrayView bytes, qsizetype size, int unitBytes)
{
    QByteArray plain(size + LongestRun * unitBytes, Qt::Uninitialized);
    char *const start = plain.data();
    char *end = start;
    while (end - start < size) {
        if (bytes.isEmpty())
            return std::nullopt;
        const bool repeats = (byteAt(bytes, 0) & RepeatBit) != 0;
        const int length = (byteAt(bytes, 0) & ~RepeatBit) + 1;
        const int stored = (repeats ? 1 : length) * unitBytes;
        if (bytes.size() <= stored)
            return std::nullopt;
        const char *units = bytes.data() + 1;
        if (repeats) {
            const char first = units[0];
            const char last = units[unitBytes - 1];
            for (int i = 0; i < length * unitBytes; ++i)
                end[i] = i % 2 == 0 ? first : last;
        } else {
            std::copy_n(units, stored, end);
        }
        end += length * unitBytes;
        bytes = bytes.sliced(1 + stored);
    }
    plain.truncate(end - start);
    return plain;
}

} // namespace edip
