#include "session/readback/TileReader.h"

#include "device/Tr.h"
#include "formats/pictures/DefaultColours.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/Tiles.h"

#include <algorithm>

namespace edip {
namespace {

using enum CommandId;

/// Entries of the palette: the backdrop, and then what a pattern or a border is given. The indices
/// are those of SegmentPalette; a pattern takes its background from 1 and its foreground from 2.
using Colouring = std::array<int, 4>;
constexpr Colouring OneColouring = {13, 2, 3, 4};
constexpr Colouring OtherColouring = {11, 5, 6, 7};

enum class Look { Normal, Pressed };

Pixel pixelOfEntry(int entry)
{
    return toRgb565(DefaultColours.at(entry - 1));
}

QByteArray drawTiles(const Sketchpad &pad, const ObjectKey &key, const QRect &area,
                     const Colouring &colours, Look look = Look::Normal)
{
    const auto [backdrop, first, second, third] = colours;
    const int left = area.left();
    const int top = area.top();
    const QByteArray cleared =
        pad.command(FillAreaWithColour, {left, top, area.right(), area.bottom(), backdrop});
    if (key.kind == ObjectKind::Pattern) {
        return cleared + pad.command(SetPatternColours, {second, first})
               + pad.command(FillAreaWithPattern,
                             {left, top, area.right(), area.bottom(), key.number});
    }
    if (look == Look::Normal) {
        return cleared + pad.command(SetBorderColours, {first, second, third})
               + pad.command(SetBorder, {key.number, 0})
               + pad.command(DrawBorder, {left, top, area.right(), area.bottom()});
    }

    // The backdrop comes again, in case the display does not take the normal look away.
    return cleared + pad.command(SetKeyColours, {first, second, third, first, second, third})
           + pad.command(SetKeyBorder, {key.number, 0})
           + pad.command(DefineTouchSwitch, {left, top, area.right(), area.bottom(), 1, 2})
           + cleared + pad.command(SetSwitch, {1, 1}) + pad.command(DeleteTouchByCode, {0, 0});
}

/// One look, in both colourings.
struct Shots {
    Raster one;
    Raster other;

    bool operator==(const Shots &) const = default;

    /// The index of the given colour that a pixel takes; none if it has its own.
    std::optional<int> givenAt(std::size_t at) const
    {
        for (int index = 0; index < std::ssize(OneColouring); ++index) {
            if (one.pixels()[at] == pixelOfEntry(OneColouring.at(index))
                && other.pixels()[at] == pixelOfEntry(OtherColouring.at(index)))
                return index;
        }
        return std::nullopt;
    }

    bool isInverseOf(const Shots &shots) const
    {
        return std::ranges::equal(one.pixels(), shots.one.pixels(),
                                  [](Pixel a, Pixel b) { return (a ^ b) == 0xFFFF; });
    }
};

Result<Shots> shoot(Sketchpad &pad, const ObjectKey &key, Look look)
{
    const QRect left({}, key.kind == ObjectKind::Pattern ? PatternSize : BorderSize);
    const QRect right = left.translated(left.width(), 0);
    const Result<Raster> both = pad.draw({drawTiles(pad, key, left, OneColouring, look),
                                          drawTiles(pad, key, right, OtherColouring, look)},
                                         left | right);
    return both ? Result<Shots>({both->copy(left), both->copy(right)}) : both.failure();
}

std::optional<ImageSet> inGivenColours(ObjectKind kind, const std::vector<Shots> &looks)
{
    const bool isPattern = kind == ObjectKind::Pattern;
    ImageSet images{.depth = 8};
    const std::span<const Pixel> palette =
        isPattern ? std::span<const Pixel>(TwoColourPalette) : SegmentPalette;
    images.palette.assign(palette.begin(), palette.end());
    for (const Shots &shots : looks) {
        Raster indices(shots.one.size());
        for (std::size_t at = 0; at < indices.pixels().size(); ++at) {
            const int index = shots.givenAt(at).value_or(-1) - (isPattern ? 1 : 0);
            if (index < 0 || index >= std::ssize(palette))
                return std::nullopt;
            indices.pixels()[at] = index;
        }
        images.frames.push_back({indices});
    }
    return images;
}

std::optional<ImageSet> inOwnColours(const std::vector<Shots> &looks)
{
    constexpr std::size_t MostColours = 256;
    std::vector<std::optional<Pixel>> colours; // None is see-through.
    ImageSet images{.depth = 8};
    for (const Shots &shots : looks) {
        Raster indices(shots.one.size());
        for (std::size_t at = 0; at < indices.pixels().size(); ++at) {
            const bool isClear = shots.givenAt(at) == 0;
            if (!isClear && shots.one.pixels()[at] != shots.other.pixels()[at])
                return std::nullopt;
            const std::optional<Pixel> colour =
                isClear ? std::nullopt : std::optional(shots.one.pixels()[at]);
            if (std::ranges::count(colours, colour) == 0)
                colours.push_back(colour);
            indices.pixels()[at] = std::ranges::find(colours, colour) - colours.begin();
        }
        images.frames.push_back({indices});
    }
    for (const std::optional<Pixel> &colour : colours) {
        if (!colour)
            images.transparent = images.palette.size();
        images.palette.push_back(colour.value_or(pixelOfEntry(OneColouring.front())));
    }
    return colours.size() <= MostColours ? std::optional(images) : std::nullopt;
}

/// A missing pattern may leave the backdrop or show the background.
bool isBlank(const Raster &cell, ObjectKind kind)
{
    const auto isAll = [&cell](int entry) {
        return std::ranges::count(cell.pixels(), pixelOfEntry(entry)) == std::ssize(cell.pixels());
    };
    return isAll(OneColouring[0]) || (kind == ObjectKind::Pattern && isAll(OneColouring[1]));
}

} // namespace

Result<std::vector<int>> findTiles(Sketchpad &pad, ObjectKind kind)
{
    constexpr int InARow = 15;
    const int side = kind == ObjectKind::Pattern ? TileSide : 2 * TileSide;
    std::vector<int> numbers;
    for (int first = 1; first <= 255; first += InARow) {
        QByteArrayList commands;
        for (int i = 0; i < InARow; ++i)
            commands.append(
                drawTiles(pad, {kind, first + i}, {i * side, 0, side, side}, OneColouring));
        const Result<Raster> row = pad.draw(commands, {0, 0, InARow * side, side});
        if (!row)
            return row.failure();
        for (int i = 0; i < InARow; ++i) {
            if (!isBlank(row->copy({i * side, 0, side, side}), kind))
                numbers.push_back(first + i);
        }
    }
    return numbers;
}

Result<ReadObject> readTiles(Sketchpad &pad, const ObjectKey &key)
{
    const ReadObject unreadable{
        .remark = Tr::tr("its pixels do not tell how it is stored, so it is not rescued")};
    const Result<Shots> normal = shoot(pad, key, Look::Normal);
    if (!normal || isBlank(normal->one, key.kind))
        return normal ? Result(unreadable) : normal.failure();
    std::vector<Shots> looks = {*normal};
    if (key.kind == ObjectKind::Border) {
        const Result<Shots> pressed = shoot(pad, key, Look::Pressed);
        if (!pressed)
            return pressed.failure();
        if (*pressed != *normal && !pressed->isInverseOf(*normal))
            looks.push_back(*pressed);
    }
    const std::optional<ImageSet> given = inGivenColours(key.kind, looks);
    const std::optional<ImageSet> images = given ? given : inOwnColours(looks);
    return images ? ReadObject{images} : unreadable;
}

} // namespace edip
