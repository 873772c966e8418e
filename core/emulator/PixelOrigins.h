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

    PlaceIndex indexOf(const std::optional<MacroPlace> &place);

    Raster m_before;
    std::vector<PlaceIndex> m_origins;
    std::vector<std::optional<MacroPlace>> m_places{std::nullopt, std::nullopt};
    std::map<std::pair<ObjectKey, qsizetype>, PlaceIndex> m_indexByPlace;
};

} // namespace edip
