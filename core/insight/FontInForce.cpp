#include "insight/FontInForce.h"

#include "compiler/flow/Routes.h"

namespace edip {
namespace {

CommandId fontSettingOf(CommandId id)
{
    using enum CommandId;
    if (definesLabelledKey(id) || id == DefineMenuKey)
        return SetLabelFont;
    if (id >= DefineEditBoxLeft && id <= DefineEditBoxRight)
        return SetEditFont;
    if (id == DefineKeyboard || id == SetKeyboardLabel)
        return SetKeyboardFonts;
    return id == ShowMenu ? SetMenuFont : SetTextFont;
}

} // namespace

std::optional<ObjectKey> fontInForce(const CompileResult &build, const SourcePosition &position)
{
    const std::optional<CommandPlace> place = commandAt(build, position);
    if (!build.model)
        return std::nullopt;
    const CommandId setting =
        place ? fontSettingOf(place->source->command.id()) : CommandId::SetTextFont;
    const ObjectKey macro = place ? place->macro : systemMacro(StartCause::PowerOn);
    const WalkOptions options{.page = macro.page};
    MacroWalker walker(
        build.sourceMap, options,
        Routes(*build.model, build.sourceMap, build.image).settingsOnEntering(macro, options));
    for (walker.start(macro); walker.next() && !(place && &walker.source() == place->source);)
        continue;
    const ObjectKey font{ObjectKind::Font, walker.settings().find(setting)->number(0),
                         walker.page()};
    const ObjectKey stored = build.assets.contains(font) ? font : ObjectKey{font.kind, font.number};
    return build.assets.contains(stored) ? std::optional(stored) : std::nullopt;
}

} // namespace edip
