#pragma once

#include "canvas/properties/Field.h"

namespace edip {

/// Of several objects, the first one's styles; of none, the screen's.
Fields fieldsOf(const Scene &scene, const Objects &objects);

// Its parts.
Fields screenFields(const Scene &scene);
Fields geometryFields(const Scene &shown, const Objects &selection);
Fields gridFields(const Scene &shown, const Objects &selection);
Fields actionFields(const Scene &scene, const SceneObject &key);

/// Every argument of the object's commands and of the settings that they use, as details. With
/// `stylesOnly`, just the latter.
Fields commandFields(const Scene &scene, const SceneObject &object, bool stylesOnly);

} // namespace edip
