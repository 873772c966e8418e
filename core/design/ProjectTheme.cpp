#include "design/ProjectTheme.h"

#include "compiler/flow/KnownSettings.h"

namespace edip {

ProjectTheme findTheme(const CompileResult &build)
{
    using enum FontRole;
    const ConstantTable<int> &constants = build.symbols.numbers;
    ProjectTheme theme{.macro = macroNamed(build, ThemeMacro),
                       .tabShape = constants.valueOf(TabShape)};
    for (const FontRole role : {Small, Body, Title, Huge}) {
        if (const std::optional<int> font = constants.valueOf(nameOf(role)))
            theme.fonts[role] = *font;
    }
    if (!theme.macro)
        return theme;
    for (const CommandSource &source : build.sourceMap.at(*theme.macro).commands) {
        if (isSetting(source.command))
            theme.styles[source.command.id()] = source.command;
    }
    if (!std::ranges::all_of(themeColourNames(*build.model),
                             [&](const QString &name) { return constants.find(name); })
        || !build.model->hasColour())
        return theme;
    for (const NamedRole &role : colourRoles()) {
        theme.entries.push_back(constants.valueOf(role.name).value());
        theme.colours.push_back(constants.valueOf(role.name + RgbSuffix).value() & RGB_MASK);
    }
    return theme;
}

std::optional<ObjectKey> macroNamed(const CompileResult &build, const QString &name)
{
    const ObjectKey key{ObjectKind::Macro, build.symbols.numbers.valueOf(name).value_or(-1)};
    return build.sourceMap.contains(key) ? std::optional(key) : std::nullopt;
}

} // namespace edip
