#pragma once

#include <QString>

namespace edip {

/// A parameter's name in the user's language, with the marks that it has in `"text"`, `<file>` and
/// `bytes...`. Code knows a parameter by its English name.
QString translatedName(const QString &name);

} // namespace edip
