#pragma once

#include <QIcon>

namespace edip {

/// A line drawing in the text colour, sharp at any size. Null for a name that has none.
QIcon lineIcon(const QString &name);

} // namespace edip
