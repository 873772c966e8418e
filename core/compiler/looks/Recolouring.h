#pragma once

#include "compiler/looks/PanelSource.h"
#include "formats/pictures/DefaultColours.h"
#include "language/Roles.h"

namespace edip {

/// A smooth font or an icon has its colours in its pixels. This stores copies of them in other
/// colours, under the highest free numbers.
class Recolouring
{
public:
    explicit Recolouring(const PanelSource &source);

    QRgb rgbOf(int entry) const { return m_palette.at(std::clamp(entry, 0, PaletteSize)); }

    /// The theme's palette entry for a role, or without a theme one of the greys.
    int entryOf(ColourRole role) const;
    bool hasTheme() const { return m_hasTheme; }

    /// Null for an object that has two colours, or any others than its line's two.
    const Blend *blendOf(const ObjectKey &object) const;

    /// The number of the copy. One without a blend is made grey, and faded into the background.
    Result<int> copyOf(const ObjectKey &object, const Blend &wanted);

private:
    const PanelSource &m_source;
    bool m_hasTheme = false;
    std::array<QRgb, PaletteSize + 1> m_palette{};
    std::map<std::pair<ObjectKey, Blend>, int> m_copies;
};

/// `share` of the ink, from 0 to 256, and the rest of the background.
QRgb mixed(const Blend &blend, int share);

} // namespace edip
