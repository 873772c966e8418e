#pragma once

#include "edit/AssetLines.h"
#include "edit/Change.h"
#include "edit/PortableLine.h"
#include "language/Roles.h"

#include <QRgb>

namespace edip {

/// A look that comes with the program.
struct StockTheme {
    QString name; ///< The same in every language.
    QString title;
    std::vector<QRgb> colours; ///< One for each role; none for the eDIP240.
};

std::vector<StockTheme> stockThemes(const Model &model);

/// `theme.kmi` and the pictures that it names, with paths from the project's folder.
std::vector<OutputFile> themeFiles(const Model &model, const StockTheme &theme);

/// Gives a change new files, whose paths are from the project's folder.
Result<Change> withFiles(const Scene &scene, Change change, std::vector<OutputFile> files);

/// From the edge of the screen to its title, in pixels.
int screenMargin(const Model &model);

/// Changes the lines of those that differ, and so restyles every screen.
Result<Change> setThemeColours(const Scene &scene, const std::vector<QRgb> &colours);

/// For a project without one. Fails if it uses one of the theme's names or numbers.
Result<Change> addTheme(const Scene &scene, const StockTheme &theme);

} // namespace edip
