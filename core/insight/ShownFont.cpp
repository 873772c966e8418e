#include "insight/ShownFont.h"

#include "compiler/assets/fonts/Repertoire.h"
#include "compiler/evaluation/Definitions.h"
#include "compiler/flow/Routes.h"
#include "insight/AssetPicture.h"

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

ShownFont::ShownFont(const CompileResult &build, const std::optional<ObjectKey> &key)
    : m_textMode(build.symbols.textMode)
{
    const SharedAsset *asset = key ? findOnPage(build.assets, *key) : nullptr;
    const DefinedFont *font = key ? findOnPage(build.fonts, *key) : nullptr;
    if (asset && *asset && font) {
        m_asset = *asset;
        m_fitted = font->isFitted ? font->repertoire : nullptr;
    } else {
        const SharedRepertoire &rom =
            Repertoire::ofRom(build.model ? *build.model : allModels().front());
        m_asset = rom->parts().own;
        m_fitted = build.symbols.textMode != TextMode::Vendor ? rom : nullptr;
    }
}

QImage ShownFont::pictureOf(const CodedText &text) const
{
    if (!m_fitted)
        return textPicture(m_asset->images, codesOf(text));
    const TextSample sample = m_fitted->sample(m_textMode, text);
    return textPicture(sample.font, sample.codes);
}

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
