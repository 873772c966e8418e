#pragma once

#include "device/Model.h"

namespace edip {

// Our stand-ins for the files that come with the vendor's tools, under the same names. They are
// built into the program, from resources/library.

/// A folder that QFile can read.
QString stockLibraryFolder();

bool isStockFile(const QString &path);

/// The outline fonts, which the vendor's tools have no counterpart of.
QString stockTypefaceFolder();

/// A stock file that takes the place of one of the vendor's.
bool isStandIn(const QString &path);

/// The path, or for a stock file its name and where it is from.
QString describeFile(const QString &path);

/// The source of what a new display holds.
QString deliveredProject(const Model &model);

} // namespace edip
