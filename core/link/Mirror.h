#pragma once

#include "device/Firmware.h"
#include "device/Model.h"
#include "formats/pictures/Raster.h"
#include "link/protocol/ProtocolClient.h"

#include <QList>

#include <deque>

namespace edip {

/// Pixels that were just read.
struct MirrorPatch {
    QPoint position;
    Raster pixels;
    bool isWholeTile = false;
};

/// Keeps a copy of a display's picture, reading a small piece at a time: first where a change is
/// expected, and otherwise tile by tile over the screen.
class Mirror
{
public:
    /// Uncompressed, a colour tile takes a quarter of a second at 115200 baud.
    static constexpr QSize TileSize{80, 16};

    /// `size` is the one that the display reports.
    Mirror(const Model &model, QSize size, FirmwareVersion firmware = LatestFirmware);

    void suggest(const QRect &area);

    /// These areas change without notice, as keys do. Now and then one row through them is read.
    void watch(const QList<QRect> &areas);

    Result<MirrorPatch> readNext(ProtocolClient &client);

    /// Whether `#DO` has changed the screen's shape, so that this mirror no longer fits. It asks
    /// only a model that can turn, and only every few seconds.
    Result<bool> hasTurned(ProtocolClient &client);

    const Raster &picture() const { return m_picture; }
    int tileCount() const { return static_cast<int>(m_tiles.size()); }
    int unreadTileCount() const;

    /// Whether something is unread, or expected to have changed.
    bool isInAHurry() const { return !m_suggestedTiles.empty() || unreadTileCount() > 0; }

private:
    struct Tile {
        QRect area;
        QRect suggested;
        bool wasRead = false;
    };

    struct Probe {
        QRect row;
        QList<QRect> areas;
    };

    Result<MirrorPatch> readTile(ProtocolClient &client, Tile &tile, QRect area);
    Result<MirrorPatch> readProbe(ProtocolClient &client);

    const Model *m_model;
    FirmwareVersion m_firmware;
    Raster m_picture;
    std::vector<Tile> m_tiles;
    std::deque<std::size_t> m_suggestedTiles;
    int m_suggestionsInARow = 0;
    std::size_t m_nextInSweep = 0;
    std::vector<Probe> m_probes;
    std::size_t m_nextProbe = 0;
    Milliseconds m_probesDue{0};
    Milliseconds m_shapeDue{0};
};

} // namespace edip
