#include "insight/ShownFont.h"

#include "compiler/assets/fonts/Repertoire.h"
#include "compiler/evaluation/Definitions.h"
#include "insight/AssetPicture.h"

namespace edip {

ShownFont::ShownFont(const CompileResult &build, const std::optional<ObjectKey> &key)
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
        m_fitted = build.symbols.textMode == TextMode::Unicode ? rom : nullptr;
    }
}

QImage ShownFont::pictureOf(const CodedText &text) const
{
    if (!m_fitted)
        return textPicture(m_asset->images, codesOf(text));
    const TextSample sample = m_fitted->sample(text);
    return textPicture(sample.font, sample.codes);
}

} // namespace edip
