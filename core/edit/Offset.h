#pragma once

#include <QString>

namespace edip {

/// Source for an expression whose value is `delta` more. A literal changes; anything else gets or
/// adjusts an offset at its end, which goes again, with its brackets, once it is 0.
QString withOffset(const QString &expression, int delta);

} // namespace edip
