#include "link/Mirror.h"

#include "link/protocol/Inquiry.h"

namespace edip {
namespace {

/// So that an animation does not keep the rest of the screen from being read.
constexpr int MaxSuggestionsInARow = 24;

/// What the sweep gets between two rounds of probes.
constexpr Milliseconds SweepShare{200};

} // namespace

Mirror::Mirror(const Model &model, QSize size, FirmwareVersion firmware)
    : m_model(&model)
    , m_firmware(firmware)
    , m_picture(size)
{
    for (int y = 0; y < size.height(); y += TileSize.height()) {
        for (int x = 0; x < size.width(); x += TileSize.width())
            m_tiles.push_back({QRect({x, y}, TileSize) & m_picture.bounds()});
    }
}

void Mirror::suggest(const QRect &area)
{
    for (std::size_t index = 0; index < m_tiles.size(); ++index) {
        Tile &tile = m_tiles[index];
        if (!tile.area.intersects(area))
            continue;
        if (tile.suggested.isEmpty())
            m_suggestedTiles.push_back(index);
        tile.suggested |= tile.area & area;
    }
}

void Mirror::watch(const QList<QRect> &areas)
{
    m_probes.clear();
    m_nextProbe = 0;
    for (QRect area : areas) {
        area &= m_picture.bounds();
        if (area.isEmpty())
            continue;

        // Areas side by side share a row, if that runs through the middle half of each.
        auto probe = std::ranges::find_if(m_probes, [&area](const Probe &each) {
            return std::abs(each.row.top() - area.center().y()) <= area.height() / 4;
        });
        if (probe == m_probes.end())
            probe = m_probes.insert(probe, {QRect(area.left(), area.center().y(), 1, 1)});
        probe->row |= QRect(area.left(), probe->row.top(), area.width(), 1);
        probe->areas.append(area);
    }
}

int Mirror::unreadTileCount() const
{
    return static_cast<int>(std::ranges::count(m_tiles, false, &Tile::wasRead));
}

Result<MirrorPatch> Mirror::readNext(ProtocolClient &client)
{
    if (!m_suggestedTiles.empty() && ++m_suggestionsInARow <= MaxSuggestionsInARow) {
        Tile &tile = m_tiles[m_suggestedTiles.front()];
        m_suggestedTiles.pop_front();
        const QRect suggested = std::exchange(tile.suggested, {});
        return readTile(client, tile, tile.wasRead ? suggested : tile.area);
    }
    m_suggestionsInARow = 0;

    const auto unread = std::ranges::find(m_tiles, false, &Tile::wasRead);
    if (unread != m_tiles.end())
        return readTile(client, *unread, unread->area);
    if (!m_probes.empty() && m_suggestedTiles.empty() && client.now() >= m_probesDue)
        return readProbe(client);
    Tile &tile = m_tiles[m_nextInSweep];
    m_nextInSweep = (m_nextInSweep + 1) % m_tiles.size();
    return readTile(client, tile, tile.area);
}

Result<bool> Mirror::hasTurned(ProtocolClient &client)
{
    constexpr Milliseconds Interval{3000};
    if (!m_model->canTurn || client.now() < m_shapeDue)
        return false;
    m_shapeDue = client.now() + Interval;
    const auto information = askForInformation(client);
    if (!information)
        return information.failure();
    return information->size != m_picture.size();
}

Result<MirrorPatch> Mirror::readTile(ProtocolClient &client, Tile &tile, QRect area)
{
    const Result<Raster> pixels = takeHardcopy(client, *m_model, area, m_firmware);
    if (!pixels)
        return pixels.failure();
    m_picture.paste(area.topLeft(), *pixels);
    tile.wasRead = true;
    return MirrorPatch{area.topLeft(), *pixels, area == tile.area};
}

Result<MirrorPatch> Mirror::readProbe(ProtocolClient &client)
{
    const Probe &probe = m_probes[m_nextProbe];
    const Result<Raster> pixels = takeHardcopy(client, *m_model, probe.row, m_firmware);
    if (!pixels)
        return pixels.failure();
    for (const QRect &area : probe.areas) {
        const QRect part = area & probe.row;
        if (pixels->copy(part.translated(-probe.row.topLeft())) != m_picture.copy(part))
            suggest(area);
    }
    m_picture.paste(probe.row.topLeft(), *pixels);
    m_nextProbe = (m_nextProbe + 1) % m_probes.size();
    if (m_nextProbe == 0)
        m_probesDue = client.now() + SweepShare;
    return MirrorPatch{probe.row.topLeft(), *pixels};
}

} // namespace edip
