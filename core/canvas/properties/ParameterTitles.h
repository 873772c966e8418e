#pragma once

#include "device/CommandSpec.h"

namespace edip {

/// A label for the property panel. The table's own name stands in for one that is missing.
QString titleOfParameter(const Parameter &parameter);

} // namespace edip
