#pragma once

#include "compiler/looks/Drawings.h"

namespace edip {

/// Lines that have to be drawn again together, since they overlap.
struct DrawnGroup {
    std::set<std::size_t> members;
    QRect region;
    int ground = 0; ///< The fill that the region is erased with first; 0 if it need not be.
};

/// Whether the line may change a pixel of the region.
bool touches(const Drawn &line, const QRect &region);

/// A display has no layers. So when a line changes its look, all that lies over it is drawn again,
/// and where it can leave pixels behind, also what lies under it down to a plain ground.
///
/// `starts` are the lines that have to be drawn again for any reason.
std::vector<DrawnGroup> groupsOf(const Model &model, const std::vector<Drawn> &drawn,
                                 const std::vector<std::size_t> &starts);

} // namespace edip
