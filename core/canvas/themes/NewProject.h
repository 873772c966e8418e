#pragma once

#include "canvas/themes/Themes.h"

namespace edip {

/// The source of a small project without a theme, which needs no other file.
QString plainProjectText(const Model &model);

/// With paths from the project's folder. The first is the main file, `name` and ".kmc".
Result<std::vector<OutputFile>>
newProjectFiles(const Model &model, const std::optional<ThemeChoice> &theme, const QString &name);

/// A screen with some of everything, in this theme.
Result<Raster> themeSample(const Model &model, const ThemeChoice &theme,
                           const CompileOptions &options);

} // namespace edip
