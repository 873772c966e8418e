#pragma once

#include "canvas/themes/ThemeTypeface.h"
#include "edit/AssetLines.h"
#include "edit/Change.h"
#include "edit/PortableLine.h"
#include "language/Roles.h"

#include <QRgb>

namespace edip {

/// A look that a project can be given: one that comes with the program, or one that was saved.
struct ThemeChoice {
    QString name; ///< The same in every language.
    QString title;
    std::vector<QRgb> colours;             ///< One for each role; none for the eDIP240.
    std::optional<ThemeTypeface> typeface; ///< The stock themes go with any, and have none.
};

std::vector<ThemeChoice> stockThemes(const Model &model);

/// `theme.kmi` and the pictures and typefaces that it names, with paths from the project's folder.
/// If that exists, no typeface takes the name of another file in it.
Result<std::vector<OutputFile>> themeFiles(const Model &model, const ThemeChoice &theme,
                                           const QString &projectFolder = {});

/// Gives a change new files, whose paths are from the project's folder.
Result<Change> withFiles(const Scene &scene, Change change, std::vector<OutputFile> files);

/// From the edge of the screen to its title, in pixels.
int screenMargin(const Model &model);

/// Changes the lines of those that differ, and so restyles every screen.
Result<Change> setThemeColours(const Scene &scene, const std::vector<QRgb> &colours);

/// Its colours and its typeface, if it has one. A project without a theme gets one.
Result<Change> setTheme(const Scene &scene, const ThemeChoice &theme);

/// For a project without one. Fails if it uses one of the theme's names or numbers.
Result<Change> addTheme(const Scene &scene, const ThemeChoice &theme);

} // namespace edip
