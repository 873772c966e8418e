#include "emulator/PixelOrigins.h"

namespace edip {

void PixelOrigins::note(const Drawing &drawing)
{
    const Raster &after = *drawing.graphics;
    const QRect area = drawing.area & after.bounds();

    // The area is only a bounding box, so a command gets just the pixels that it has changed. One
    // that treats the display as a whole, and so names no point, gets all.
    if (area == after.bounds() && drawing.command && drawing.command->numbers.size() < 2) {
        startFrom(after, drawing.place);
        return;
    }
    if (m_before.size() != after.size())
        startFrom(Raster(after.size()), std::nullopt);

    // A pressed key and a running animation still belong to the command that made them.
    const bool keepsOrigins = !drawing.command && !drawing.place;
    m_strokes.push_back({area.topLeft(), after.copy(area),
                         keepsOrigins ? std::nullopt : std::optional(indexOf(drawing.place))});

    constexpr std::size_t MostStrokes = 1024;
    m_strokePixels += m_strokes.back().pixels.pixels().size();
    if (m_strokes.size() > MostStrokes || m_strokePixels > after.pixels().size())
        settleStrokes();
}

std::optional<MacroPlace> PixelOrigins::at(QPoint pixel) const
{
    if (!m_before.bounds().contains(pixel))
        return std::nullopt;
    Pixel colour = m_before.at(pixel.x(), pixel.y());
    PlaceIndex origin = m_origins.empty()
                            ? OfWholeScreen
                            : m_origins[std::size_t(pixel.y()) * m_before.width() + pixel.x()];
    for (const Stroke &stroke : m_strokes) {
        const QPoint inside = pixel - stroke.topLeft;
        if (stroke.pixels.bounds().contains(inside)
            && stroke.pixels.at(inside.x(), inside.y()) != colour) {
            colour = stroke.pixels.at(inside.x(), inside.y());
            origin = stroke.origin.value_or(origin);
        }
    }
    return m_places[origin];
}

void PixelOrigins::startFrom(const Raster &screen, const std::optional<MacroPlace> &place)
{
    m_before = screen;
    m_places[OfWholeScreen] = place;
    m_origins.clear();
    m_strokes.clear();
    m_strokePixels = 0;
}

void PixelOrigins::settleStrokes()
{
    m_origins.resize(m_before.pixels().size(), OfWholeScreen);
    for (const auto &[topLeft, pixels, origin] : m_strokes) {
        for (int y = 0; origin && y < pixels.height(); ++y) {
            const std::size_t start = std::size_t(topLeft.y() + y) * m_before.width() + topLeft.x();
            const Pixel *before = &m_before.pixels()[start];
            PlaceIndex *origins = &m_origins[start];
            const std::span<const Pixel> now = pixels.row(y);
            const PlaceIndex place = *origin;

            // Without a branch, so that it is done for several pixels at once.
            for (std::size_t x = 0; x < now.size(); ++x)
                origins[x] ^= (origins[x] ^ place) & -PlaceIndex(before[x] != now[x]);
        }
        m_before.paste(topLeft, pixels);
    }
    m_strokes.clear();
    m_strokePixels = 0;
}

PixelOrigins::PlaceIndex PixelOrigins::indexOf(const std::optional<MacroPlace> &place)
{
    if (!place)
        return OfNoMacro;
    const auto [entry, isNew] = m_indexByPlace.try_emplace(
        {place->macro, place->offset}, static_cast<PlaceIndex>(m_places.size()));
    if (isNew)
        m_places.push_back(place);
    return entry->second;
}

} // namespace edip
