#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/Tiles.h"
#include "library/Library.h"

#include <cmath>
#include <functional>

namespace edip::library {
namespace {

using Rule = std::function<int(int x, int y)>;

Raster draw(QSize size, const Rule &rule)
{
    Raster raster(size);
    for (int i = 0; i < size.width() * size.height(); ++i)
        raster.pixels()[i] = rule(i % size.width(), i / size.width());
    return raster;
}

QByteArray bitmapFile(const ImageSet &look, QSize size, const Rule &rule)
{
    return encodePictureFile(frameToImage(look, {draw(size, rule)}), "bmp");
}

/// How many whole pixels lie between this one and the edge of a rounded box; negative outside.
int depthIn(const QRect &box, double radius, int x, int y)
{
    const double dx = std::abs(x - (box.left() + box.right()) / 2.0) - (box.width() / 2.0 - radius);
    const double dy =
        std::abs(y - (box.top() + box.bottom()) / 2.0) - (box.height() / 2.0 - radius);
    const double outside =
        std::hypot(std::max(dx, 0.0), std::max(dy, 0.0)) + std::min(std::max(dx, dy), 0.0);
    return static_cast<int>(std::floor(radius - outside));
}

bool patternPixel(int number, int x, int y)
{
    const auto zigzag = [](int along, int across) {
        return (across + std::abs(along - 4) / 2) % 4 == 0;
    };
    switch (number) {
    case 1: return y % 2 == 0 && (x + y) % 4 == 0;
    case 2: return x % 2 == 0 && y % 2 == 0;
    case 3: return (x + y) % 2 == 0;
    case 4: return (x + y) % 4 == 0; // Hatchings, up to 9.
    case 5: return (x - y) % 4 == 0;
    case 6: return (x / 2 + y) % 4 == 0;
    case 7: return (x / 2 - y) % 4 == 0;
    case 8: return (x + y / 2) % 4 == 0;
    case 9: return (x - y / 2) % 4 == 0;
    case 10: return x == y || (x + y) % 8 == 0;
    case 11: return (x - y + 8) % 8 < 3; // Broad stripes.
    case 12: return (x + y) % 8 < 3;
    case 13: return (x / 2 + y / 2) % 2 == 0;
    case 14: return (x / 4 + y / 4) % 2 == 0;
    case 15: return std::abs(x - 4) + std::abs(y - 4) <= 3;
    case 16: return zigzag(x, y);
    case 17: return zigzag(y, x);
    case 18: return y % 4 == 0 || x == y / 4 * 4; // Bricks.
    case 19: return depthIn({{0, 0}, PatternSize}, 4, x, y) == 0;
    default: return x == y || (x + y == 8 && x < 4); // Slanting bricks.
    }
}

enum Segment { Outside, OuterLine, InnerLine, Inside };

Segment segmentAt(int depth, int outerWidth, int innerWidth)
{
    return depth < 0                         ? Outside
           : depth < outerWidth              ? OuterLine
           : depth < outerWidth + innerWidth ? InnerLine
                                             : Inside;
}

const QRect BorderBox({0, 0}, BorderSize);

/// Four radii, each with thin and thick lines in four ways and then with a shadow.
Segment plainBorderPixel(int number, int x, int y)
{
    constexpr std::array<double, 4> Radii = {0, 3, 5, 8};
    const double radius = Radii[(number - 1) / 5];
    const int lines = (number - 1) % 5;
    const int depth = depthIn(BorderBox, radius, x, y);
    if (lines < 4)
        return segmentAt(depth, 1 + lines % 2, 1 + lines / 2);
    const Segment lifted = segmentAt(depthIn(BorderBox.adjusted(0, 0, -1, -1), radius, x, y), 1, 1);
    return lifted == Outside && depth >= 0 ? OuterLine : lifted;
}

Segment tabPixel(bool isSelected, int x, int y)
{
    const int bottom = BorderBox.bottom();
    if (!isSelected && y >= bottom - 1)
        return y == bottom ? InnerLine : OuterLine;
    return segmentAt(depthIn(BorderBox.adjusted(0, 0, 0, 2 * TileSide), 6, x, y), 1, 1);
}

/// Eight shades from dark to light, and then an entry for transparent pixels.
ImageSet shadesOf(QColor colour)
{
    ImageSet look{.depth = 4};
    for (const int percent : {25, 45, 60, 75, 88, 100, 130, 175}) {
        const auto shade = [percent](int value) {
            return percent <= 100 ? value * percent / 100
                                  : value + (255 - value) * (percent - 100) / 100;
        };
        look.palette.push_back(
            toRgb565(qRgb(shade(colour.red()), shade(colour.green()), shade(colour.blue()))));
    }
    look.palette.push_back(0);
    return look;
}

constexpr int Darkest = 0;
constexpr int Plain = 5;
constexpr int Lightest = 7;
constexpr int Hole = 8;

int bevelPixel(bool isSunken, int x, int y)
{
    const int depth = depthIn(BorderBox, 0, x, y);
    const bool facesLight = (x + y < BorderBox.right()) != isSunken;
    return depth > 1 ? Plain : facesLight ? Lightest - depth : Darkest + 2 * depth;
}

int roundBarPixel(int x, int y)
{
    const int depth = depthIn(BorderBox, 6, x, y);
    return depth < 0 ? Hole : std::min(1 + depth, Plain + 1);
}

/// Points up: the top row of tiles is the head, and the rest the shaft.
int arrowPixel(int x, int y)
{
    const int fromSide = std::min(x, BorderBox.right() - x);
    const int depth = fromSide - (y < TileSide ? TileSide - 1 - y : 5);
    return depth < 0 ? Hole : std::min(2 + depth, Plain);
}

QByteArray barFile(QColor colour, bool hasHoles, const Rule &rule)
{
    ImageSet bar = shadesOf(colour);
    bar.frames = {{draw(BorderSize, rule)}};
    if (hasHoles)
        bar.transparent = Hole;
    return *encodeG16(bar);
}

QString twoDigits(int number)
{
    return QString::number(number).rightJustified(2, '0');
}

} // namespace

void addPatterns(Files &files)
{
    for (int number = 1; number <= 20; ++number) {
        files["BITMAPS/monochrome/Pattern/pattern" + twoDigits(number) + ".bmp"] =
            bitmapFile({}, PatternSize, std::bind_front(patternPixel, number));
    }
}

void addBorders(Files &files)
{
    const QString folder = "BITMAPS/color/border/";
    const ImageSet segments{.depth = 4, .palette = {SegmentPalette.begin(), SegmentPalette.end()}};
    for (int number = 1; number <= 20; ++number)
        files[folder + "border" + twoDigits(number) + ".bmp"] =
            bitmapFile(segments, BorderSize, std::bind_front(plainBorderPixel, number));

    const QColor grey(175, 175, 175);
    for (const bool isSelected : {false, true}) {
        const QString ending = isSelected ? "_Selected.bmp" : "_Normal.bmp";
        files[folder + "Register" + ending] =
            bitmapFile(segments, BorderSize, std::bind_front(tabPixel, isSelected));
        files[folder + "3Dgrey" + ending] =
            bitmapFile(shadesOf(grey), BorderSize, std::bind_front(bevelPixel, isSelected));
    }

    const QMap<QString, QColor> colours = {
        {"Grey", grey},           {"Blue", Qt::blue}, {"Red", Qt::red},      {"Green", Qt::green},
        {"Magenta", Qt::magenta}, {"Cyan", Qt::cyan}, {"Yellow", Qt::yellow}};
    for (auto colour = colours.begin(); colour != colours.end(); ++colour) {
        files[folder + "Bar3D" + colour.key().toLower() + ".G16"] =
            barFile(*colour, false, std::bind_front(bevelPixel, false));
        files[folder + "BarRound" + colour.key() + ".G16"] = barFile(*colour, true, roundBarPixel);
        files[folder + "BarArrow" + colour.key() + ".G16"] = barFile(*colour, true, arrowPixel);
    }
}

void addKeyPictures(Files &files)
{
    for (const bool isOn : {false, true}) {
        const auto add = [&files, isOn](const QString &name, QSize size, const Rule &rule) {
            files[QString("BITMAPS/monochrome/Button/%1%2x%3_%4.bmp")
                      .arg(name)
                      .arg(size.width())
                      .arg(size.height())
                      .arg(int(isOn))] = bitmapFile({}, size, rule);
        };
        const auto ring = [isOn](const QRect &box, double radius, int gap) -> Rule {
            return [=](int x, int y) {
                const int depth = depthIn(box, radius, x, y);
                return depth == 0 || (isOn && depth > gap);
            };
        };
        add("Radio", {75, 15}, ring({1, 1, 13, 13}, 6.5, 2));
        add("Check", {75, 15}, ring({1, 1, 13, 13}, 0, 2));
        add("Toggle", {75, 15}, [isOn](int x, int y) {
            const int track = depthIn({1, 1, 23, 13}, 6.5, x, y);
            const bool isKnob = depthIn({isOn ? 13 : 3, 3, 9, 9}, 4.5, x, y) >= 0;
            return isOn ? track >= 0 && !isKnob : track == 0 || isKnob;
        });
        add("Round", {34, 34}, ring({0, 0, 34, 34}, 17, 2));
        add("Square", {34, 34}, ring({0, 0, 34, 34}, 4, 1));
    }
}

} // namespace edip::library
