#include "emulator/PixelOrigins.h"

namespace edip {

void PixelOrigins::note(const Drawing &drawing)
{
    const Raster &after = *drawing.graphics;
    const QRect area = drawing.area & after.bounds();

    // The area is only a bounding box, so a command gets just the pixels that it has changed. One
    // that treats the display as a whole, and so names no point, gets all.
    if (area == after.bounds() && drawing.command && drawing.command->numbers.size() < 2) {
        m_before = after;
        m_places[OfWholeScreen] = drawing.place;
        m_origins.assign(after.pixels().size(), OfWholeScreen);
        return;
    }
    if (m_before.size() != after.size()) {
        m_before = Raster(after.size());
        m_origins.assign(after.pixels().size(), OfNoMacro);
    }

    // A pressed key and a running animation still belong to the command that made them.
    if (!drawing.command && !drawing.place) {
        m_before.paste(area.topLeft(), after, area);
        return;
    }
    const PlaceIndex origin = indexOf(drawing.place);
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const std::span<Pixel> before = m_before.row(y);
        const std::span<const Pixel> now = after.row(y);
        PlaceIndex *origins = &m_origins[std::size_t(y) * after.width()];

        // Without a branch, so that it is done for several pixels at once.
        for (int x = area.left(), end = x + area.width(); x < end; ++x) {
            origins[x] ^= (origins[x] ^ origin) & -PlaceIndex(before[x] != now[x]);
            before[x] = now[x];
        }
    }
}

std::optional<MacroPlace> PixelOrigins::at(QPoint pixel) const
{
    if (!m_before.bounds().contains(pixel))
        return std::nullopt;
    return m_places[m_origins[std::size_t(pixel.y()) * m_before.width() + pixel.x()]];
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
