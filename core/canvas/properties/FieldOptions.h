#pragma once

#include "canvas/properties/Field.h"

namespace edip {

/// What suits a parameter, with a picture of each; none if any number will do.
std::vector<FieldOption> optionsFor(const Scene &scene, const Parameter &parameter);

/// Of variantsOf(), by their CommandId.
std::vector<FieldOption> variantOptions(const Model &model, CommandId id);

constexpr QSize OptionIconSize(56, 22);

} // namespace edip
