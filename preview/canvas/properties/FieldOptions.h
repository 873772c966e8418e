#pragma once

#include "preview/canvas/properties/Fields.h"

namespace edip {

/// What suits a parameter, with a picture of each; none if any number will do.
std::vector<FieldOption> optionsFor(const Scene &scene, const Parameter &parameter);

/// The screens that a key can go to. A value stands for a macro; see screenOfOption().
std::vector<FieldOption> screenOptions(const Scene &scene);
int optionOfScreen(const ObjectKey &macro);
ObjectKey screenOfOption(int value);

constexpr QSize OptionIconSize(56, 22);

} // namespace edip
