#include "compiler/widgets/Icons.h"

#include "compiler/looks/Recolouring.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/Tiles.h"

#include <algorithm>

namespace edip {
namespace {

/// A pixel is looked at in so many columns and rows. Coordinates here count in those, from the
/// picture's middle.
constexpr int Fine = 8;

/// For a reach of 6.
QList<QList<QPoint>> pathsOf(Icon icon)
{
    switch (icon) {
    case Icon::Minus: return {{{-5, 0}, {5, 0}}};
    case Icon::Plus: return {{{-5, 0}, {5, 0}}, {{0, -5}, {0, 5}}};
    case Icon::Up: return {{{-4, 2}, {0, -2}, {4, 2}}};
    case Icon::Down: return {{{-4, -2}, {0, 2}, {4, -2}}};
    case Icon::Tick: return {{{-5, 1}, {-2, 4}, {5, -3}}};
    case Icon::Cross: return {{{-4, -4}, {4, 4}}, {{-4, 4}, {4, -4}}};
    case Icon::Backspace: return {{{-6, 0}, {6, 0}}, {{-2, -4}, {-6, 0}, {-2, 4}}};
    case Icon::Shift: return {{{0, -5}, {0, 5}}, {{-4, -1}, {0, -5}, {4, -1}}};
    }
    return {};
}

bool isNear(QPoint point, const QLine &stroke, int radius)
{
    const QPoint along = stroke.p2() - stroke.p1();
    const QPoint from = point - stroke.p1();
    const qint64 length = QPoint::dotProduct(along, along);
    const qint64 share = QPoint::dotProduct(from, along);
    if (share <= 0 || share >= length) {
        const QPoint gap = share <= 0 ? from : point - stroke.p2();
        return QPoint::dotProduct(gap, gap) <= radius * radius;
    }
    const qint64 across = from.x() * along.y() - from.y() * along.x();
    return across * across <= length * radius * radius;
}

/// How much of a pixel is covered, as mixed() takes it.
template <typename Shape>
int shareOf(QPoint pixel, int side, Shape covers)
{
    int count = 0;
    for (int y = 1; y < Fine; y += 2) {
        for (int x = 1; x < Fine; x += 2)
            count += covers(pixel * Fine + QPoint(x, y) - QPoint(side, side) * (Fine / 2)) ? 1 : 0;
    }
    return count * 256 / (Fine * Fine / 4);
}

auto strokeShape(const QList<QLine> &strokes, int radius)
{
    return [strokes, radius](QPoint point) {
        return std::ranges::any_of(strokes,
                                   [&](const QLine &each) { return isNear(point, each, radius); });
    };
}

auto roundedSquare(int half, int radius)
{
    return [inner = half - radius, radius](QPoint point) {
        const QPoint beyond(std::max(std::abs(point.x()) - inner, 0),
                            std::max(std::abs(point.y()) - inner, 0));
        return QPoint::dotProduct(beyond, beyond) <= radius * radius;
    };
}

template <typename Colouring>
Frame frameOf(int side, Colouring pixelAt)
{
    Frame frame{Raster({side, side})};
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x)
            frame.pixels.set(x, y, pixelAt(QPoint(x, y)));
    }
    return frame;
}

} // namespace

QList<QLine> strokesOf(Icon icon, int reach)
{
    constexpr int OwnReach = 6;
    const auto scaled = [reach](int length) {
        return (length * reach + (length < 0 ? -OwnReach : OwnReach) / 2) / OwnReach;
    };
    QList<QLine> strokes;
    for (const QList<QPoint> &path : pathsOf(icon)) {
        for (qsizetype i = 1; i < path.size(); ++i)
            strokes.append({scaled(path[i - 1].x()), scaled(path[i - 1].y()), scaled(path[i].x()),
                            scaled(path[i].y())});
    }
    return strokes;
}

ImageSet pictureOf(Icon icon, int side, const Blend &colours)
{
    const int radius = side > 22 ? Fine * 3 / 2 : Fine;
    const auto shape = strokeShape(strokesOf(icon, side * Fine / 2 - radius), radius);
    return {.depth = 16, .frames = {frameOf(side, [&](QPoint pixel) {
                             return toRgb565(mixed(colours, shareOf(pixel, side, shape)));
                         })}};
}

ImageSet checkBoxPicture(int side, const CheckBoxColours &colours)
{
    constexpr Pixel Nothing = 0xF81E;
    const int half = side * Fine / 2;
    const auto outer = roundedSquare(half, half / 2);
    const auto inner = roundedSquare(half - 2 * Fine, half / 2 - 2 * Fine);
    const auto tick = strokeShape(strokesOf(Icon::Tick, half * 5 / 8), side * Fine / 18);

    const auto look = [&](QRgb rim, QRgb inside, auto shape) {
        return frameOf(side, [&](QPoint pixel) {
            const int share = shareOf(pixel, side, outer);
            const QRgb own = mixed({inside, rim}, shareOf(pixel, side, shape));
            return share == 0 ? Nothing : toRgb565(mixed({own, colours.ground}, share));
        });
    };
    return {.depth = 16,
            .frames = {look(colours.outline, colours.inside, inner),
                       look(colours.checked, colours.tick, tick)},
            .transparent = Nothing};
}

ImageSet plainBorder()
{
    static constexpr int Side = BorderSize.width();
    const auto segmentAt = [](QPoint pixel) {
        const int depth =
            std::min({pixel.x(), pixel.y(), Side - 1 - pixel.x(), Side - 1 - pixel.y()});
        return Pixel(std::min(depth + 1, 3));
    };
    return {.depth = 8,
            .frames = {frameOf(Side, segmentAt)},
            .palette = {SegmentPalette.begin(), SegmentPalette.end()}};
}

ImageSet veilPattern()
{
    return {.depth = 8,
            .frames = {frameOf(TileSide,
                               [](QPoint pixel) { return Pixel((pixel.x() + pixel.y()) % 2); })},
            .palette = {TwoColourPalette.begin(), TwoColourPalette.end()}};
}

} // namespace edip
