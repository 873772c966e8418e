#pragma once

#include "edit/Change.h"
#include "edit/PortableLine.h"

namespace edip {

/// Objects apart from their screen, with their styles.
struct Snippet {
    const Model *model = nullptr;
    std::vector<std::vector<PortableLine>> objects;
};

Snippet copyOf(const Scene &scene, const Objects &objects);

/// On top of the scene, moved by `shift`. Numbers and codes that the screen has get free ones.
Result<Change> paste(const Scene &scene, Snippet snippet, QPoint shift);

Result<Change> remove(const Scene &scene, const Objects &objects);

enum class Order { ToFront, Forward, Backward, ToBack };

/// Within the object's own macro.
Result<Change> reorder(const Scene &scene, const SceneObject &object, Order order);

enum class Side { Below, Above };

Result<Change> putBeside(const Scene &scene, const SceneObject &object,
                         const SceneObject &neighbour, Side side);

/// New values for some parameters of a setting, by their names.
using StyleValues = std::map<QString, int>;

/// For those of the objects that the setting applies to.
Result<Change> restyle(const Scene &scene, const Objects &objects, CommandId setting,
                       const StyleValues &values);

} // namespace edip
