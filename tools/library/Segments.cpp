#include "library/Library.h"

#include <QLine>

#include <algorithm>
#include <cmath>
#include <map>

namespace edip::library {
namespace {

/// Each stroke joins two of nine points, which are numbered as on a telephone.
const std::map<char32_t, const char *> Strokes = {
    {'0', "13 36 69 79 47 14"},
    {'1', "36 69"},
    {'2', "13 36 46 47 79"},
    {'3', "13 36 46 69 79"},
    {'4', "14 46 36 69"},
    {'5', "13 14 46 69 79"},
    {'6', "13 14 46 69 79 47"},
    {'7', "13 36 69"},
    {'8', "13 36 69 79 47 14 46"},
    {'9', "13 36 69 79 14 46"},
    {'A', "13 36 69 47 14 46"},
    {'B', "13 36 69 79 25 58 56"},
    {'C', "13 14 47 79"},
    {'D', "13 36 69 79 25 58"},
    {'E', "13 14 47 79 46"},
    {'F', "13 14 47 46"},
    {'G', "13 14 47 79 69 56"},
    {'H', "14 47 36 69 46"},
    {'I', "25 58"},
    {'J', "36 69 79 47"},
    {'K', "14 47 45 53 59"},
    {'L', "14 47 79"},
    {'M', "14 47 36 69 15 53"},
    {'N', "14 47 36 69 15 59"},
    {'O', "13 36 69 79 47 14"},
    {'P', "13 36 46 14 47"},
    {'Q', "13 36 69 79 47 14 59"},
    {'R', "13 36 46 14 47 59"},
    {'S', "13 15 56 69 79"},
    {'T', "13 25 58"},
    {'U', "14 47 79 69 36"},
    {'V', "14 47 75 53"},
    {'W', "14 47 36 69 75 59"},
    {'X', "15 53 75 59"},
    {'Y', "15 53 58"},
    {'Z', "13 53 75 79"},
    {'-', "46"},
    {'/', "53 75"},
};

/// Whether the point lies in a bar along the line, whose pointed ends stop short of the line's.
bool isInBar(QPoint point, QLine line)
{
    constexpr double HalfWidth = 2;
    constexpr double Gap = 1;
    const QPoint offset = point - line.p1();
    const double length = std::sqrt(line.dx() * line.dx() + line.dy() * line.dy());
    const double along = (offset.x() * line.dx() + offset.y() * line.dy()) / length;
    const double across = std::abs(offset.x() * line.dy() - offset.y() * line.dx()) / length;
    return across < HalfWidth && across + Gap < std::min(along, length - along);
}

} // namespace

Raster segmentGlyph(char32_t character, QSize cell)
{
    const auto strokes = Strokes.find(character);
    if (strokes == Strokes.end())
        return {};
    constexpr int Margin = 3;
    const auto pointAt = [cell](char digit) {
        return QPoint(Margin + (digit - '1') % 3 * (cell.width() - 2 * Margin - 2) / 2,
                      Margin + (digit - '1') / 3 * (cell.height() - 2 * Margin - 2) / 2);
    };
    Raster glyph(cell);
    for (const QByteArray &stroke : QByteArray(strokes->second).split(' ')) {
        for (int y = 0; y < cell.height(); ++y) {
            for (int x = 0; x < cell.width(); ++x) {
                if (isInBar({x, y}, {pointAt(stroke[0]), pointAt(stroke[1])}))
                    glyph.set(x, y, 1);
            }
        }
    }
    return glyph;
}

} // namespace edip::library
