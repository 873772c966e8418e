#pragma once

#include "device/Model.h"
#include "formats/Files.h"

namespace edip {

/// A project in the vendor's language that has every kind of object of a colour model, on two pages
/// and each unlike all others. The file that the vendor's compiler makes of it shows the whole
/// layout. Its source, probe.kmc, comes first; the paths are relative.
Result<std::vector<OutputFile>> probeProject(const Model &model);

} // namespace edip
