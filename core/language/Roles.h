#pragma once

#include "device/Model.h"
#include "device/ObjectKind.h"

#include <QStringList>

#include <vector>

namespace edip {

// Every name and path that gives a part of a project a role. To the compiler they are ordinary
// constants and files, but the canvas finds the theme, the navigation bar and icons by them. So
// they stand here, where the compiler can warn about a role that is half there.

constexpr QLatin1String ThemeFile("theme.kmi");
constexpr QLatin1String ThemeMacro("UseTheme"); ///< Sets the styles that new objects get.
constexpr QLatin1String TabShape("Tab");        ///< The theme's border for navigation keys.
constexpr QLatin1String RgbSuffix("Rgb"); ///< `Accent` is a palette entry, `AccentRgb` its colour.
constexpr QLatin1String NavigationBarMacro("NavigationBar");
constexpr QLatin1String NavigationKeySuffix("Tab"); ///< After the name of the key's screen.
constexpr QLatin1String LanguageMarksMacro("MarkLanguage");
constexpr QLatin1String SwitchOffSuffix("Off"); ///< For a switch's second code.
constexpr QLatin1String StringCodeName("Say");  ///< For the code of `#ST`.

/// What a theme's colours are for.
enum class ColourRole {
    Background,
    Surface,
    Control,
    Line,
    Muted,
    Text,
    Accent,
    Selected,
    Warning
};

struct NamedRole {
    ColourRole role;
    QString name;
    QString title;
};

/// In the order of ColourRole.
const std::vector<NamedRole> &colourRoles();

/// The role whose palette entry has this name; null if there is none.
const NamedRole *roleNamed(QStringView name);

enum class FontRole { Small, Body, Title, Huge };
QString nameOf(FontRole role);

/// A stored object that a theme brings, with the number that it has in a new `theme.kmi`.
struct ThemeAsset {
    QString name;
    ObjectKey key;
};

/// First the fonts in the order of FontRole, then any that once had another number, and TabShape.
std::vector<ThemeAsset> themeAssets(const Model &model);

/// The palette entries and their colours; none on a model without colour.
QStringList themeColourNames(const Model &model);

// The files of the icon set and of dials, from the project's folder. A source names them in angle
// brackets, with either kind of slash. `iconInArgument()` is empty for any other file.
QString iconPath(const QString &icon);
QString iconInArgument(const QString &argument);
QString dialPath(int side);
bool isDialArgument(const QString &argument);

} // namespace edip
