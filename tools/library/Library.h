#pragma once

#include "device/Result.h"

#include <QMap>

namespace edip::library {

/// Contents by path within the library.
using Files = QMap<QString, QByteArray>;

/// Renders the fonts that `recipes` (fonts.txt) describes. Drawn fonts must be in `files` already.
Status addFonts(const QString &recipes, Files &files);

void addPatterns(Files &files);
void addBorders(Files &files);
void addKeyPictures(Files &files);

} // namespace edip::library
