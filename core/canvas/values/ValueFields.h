#pragma once

#include "canvas/properties/FieldList.h"

namespace edip {

/// The value that the object shows, and that value's own properties. Of a read-out that a comment
/// marks, there are those of its sample. Returns whether the object has a value with limits.
bool addValueFields(FieldList &fields);

} // namespace edip
