#pragma once

namespace edip {

class FieldList;

/// The value that the object's colour or picture follows, and what each state has.
void addStateListFields(FieldList &fields);

/// Those, and when it is visible and enabled, whether it can be pressed, and which states the
/// canvas shows.
void addStateFields(FieldList &fields);

} // namespace edip
