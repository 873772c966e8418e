#pragma once

#include "compiler/Compiler.h"
#include "language/Roles.h"

namespace edip {

/// Styles by the command that sets each.
using Styles = std::map<CommandId, Command>;

/// What a project has of a theme. Its parts are found by the names of Roles.h.
struct ProjectTheme {
    std::optional<ObjectKey> macro; ///< None if the project has no theme.
    Styles styles;                  ///< What that macro sets, which is what new objects get.
    std::vector<QRgb> colours;      ///< One for each ColourRole; none if the project lacks one.
    std::vector<int> entries;       ///< Of those in the palette.
    std::map<FontRole, int> fonts;
    std::optional<int> tabShape;

    bool hasColours() const { return !colours.empty(); }
};

ProjectTheme findTheme(const CompileResult &build);

/// The plain macro that a constant numbers, if there is one.
std::optional<ObjectKey> macroNamed(const CompileResult &build, const QString &name);

} // namespace edip
