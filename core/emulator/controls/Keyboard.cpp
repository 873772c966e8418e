#include "emulator/controls/Keyboard.h"

#include "device/Bytes.h"

#include <algorithm>

namespace edip {
namespace {

constexpr int NoKey = 0;

std::vector<int> codesOfRow(QByteArrayView row)
{
    std::vector<int> codes;
    for (qsizetype i = 0; i < row.size(); ++i) {
        const bool isEscaped = row[i] == '\\' && i + 1 < row.size();
        i += isEscaped ? 1 : 0;
        const qsizetype special =
            isEscaped ? QByteArrayView("N123456789ABCDEF").indexOf(row[i]) : -1;
        codes.push_back(special >= 0 ? static_cast<int>(special) : byteAt(row, i));
    }
    return codes;
}

} // namespace

std::vector<KeyboardKey> layOutKeys(QByteArrayView codes, const QRect &area, int gap)
{
    const auto edge = [gap](int length, qsizetype index, qsizetype count) {
        return static_cast<int>((length + gap) * index / count);
    };
    const QByteArrayList rows = splitText(codes, '|');
    std::vector<KeyboardKey> keys;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        const std::vector<int> cells = codesOfRow(rows[row]);
        const qsizetype count = std::ssize(cells);
        for (qsizetype first = 0, end = 0; first < count; first = end) {
            while (end < count && cells[end] == cells[first])
                ++end;
            const QPoint start(edge(area.width(), first, count),
                               edge(area.height(), row, rows.size()));
            const QPoint next(edge(area.width(), end, count),
                              edge(area.height(), row + 1, rows.size()));
            if (cells[first] != NoKey)
                keys.push_back(
                    {cells[first],
                     QRect(start, next - QPoint(gap + 1, gap + 1)).translated(area.topLeft())});
        }
    }
    return keys;
}

} // namespace edip
