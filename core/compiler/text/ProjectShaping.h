#pragma once

#include "compiler/text/Shaper.h"
#include "compiler/text/TextSurvey.h"

namespace edip {

/// Gives each string and command that needs it its `shaped` text, and shapes the declared texts in
/// place. For each page with a text that runs from the right, it declares the fillers. Returns
/// whether there is such a text. `numberValues` are the values that are numbers.
bool shapeProject(SourceMap &project, std::vector<DeclaredText> &declared, Shaper &shaper,
                  const std::set<int> &numberValues);

} // namespace edip
