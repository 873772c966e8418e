#pragma once

#include "canvas/ObjectLabels.h"

namespace edip {

// Reading and changing the numbers of an object's own commands. Styles are in Restructure.h.

/// A new number or code goes to the object's other commands too.
Result<Change> setArgument(const Scene &scene, const SceneObject &object, const Step &step,
                           int argument, int value);

/// To one of variantsOf(). A text stays where it is.
Result<Change> setVariant(const Scene &scene, const SceneObject &object, CommandId variant);

/// The definitions, in the project's own files, of the constants in the object's coordinates.
std::vector<const SourceNote *> constantsOf(const Scene &scene, const SceneObject &object);
Result<Change> setConstant(const Scene &scene, const SourceNote &definition, int value);

} // namespace edip
