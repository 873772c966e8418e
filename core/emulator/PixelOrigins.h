#pragma once

#include "emulator/EmulatorObserver.h"

#include <map>

namespace edip {

/// Remembers for each pixel the macro command that gave it its colour. An observer feeds it.
class PixelOrigins
{
public:
    void note(const Drawing &drawing);

    /// None where no macro has drawn, or the host has drawn over it.
    std::optional<MacroPlace> at(QPoint pixel) const;

private:
    using PlaceIndex = std::uint32_t;

    static constexpr PlaceIndex OfWholeScreen = 0; ///< Zeros are the quickest to fill in.
    static constexpr PlaceIndex OfNoMacro = 1;

    /// Most screens are cleared before anyone asks about them, so what was drawn is only kept at
    /// first, and compared with the pixels before it once there is much.
    struct Stroke {
        QPoint topLeft;
        Raster pixels;
        std::optional<PlaceIndex> origin; ///< Without one, the pixels keep theirs.
    };

    void startFrom(const Raster &screen, const std::optional<MacroPlace> &place);
    void settleStrokes();
    PlaceIndex indexOf(const std::optional<MacroPlace> &place);

    // Both as they were before the strokes.
    Raster m_before;
    std::vector<PlaceIndex> m_origins; ///< Empty while all are OfWholeScreen.

    std::vector<Stroke> m_strokes;
    std::size_t m_strokePixels = 0;
    std::vector<std::optional<MacroPlace>> m_places{std::nullopt, std::nullopt};
    std::map<std::pair<ObjectKey, qsizetype>, PlaceIndex> m_indexByPlace;
};

} // namespace edip
