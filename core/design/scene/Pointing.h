#pragma once

#include "design/scene/Scene.h"

namespace edip {

/// The topmost object there. Lines and outlines count within `tolerance` pixels of their ink, so
/// that what lies inside a frame can be reached. Null if there is none but the screen's background.
const SceneObject *objectUnder(const Scene &scene, QPoint point, int tolerance,
                               const Objects &ignored = {});

/// Those that lie wholly inside.
Objects objectsInside(const Scene &scene, const QRect &area);

struct SnapOptions {
    int grid = 1;
    int reach = 0; ///< How near another object's edge or middle must be; 0 for never.
};

struct Snap {
    QPoint correction;
    std::optional<int> guideX; ///< The column in which edges now meet.
    std::optional<int> guideY;
};

/// For a rectangle, or a single point, that the user drags. Other objects come before the grid.
Snap snap(const Scene &scene, const QRect &dragged, const Objects &ignored, SnapOptions options);

} // namespace edip
