#include "canvas/drafts/MacroDraft.h"
#include "edit/AssetLines.h"
#include "formats/pictures/PictureFile.h"
#include "insight/Choices.h"

namespace edip {
namespace {

/// Chooses styles in which an object can be seen.
struct StyleChooser {
    bool hasAny(ObjectKind kind) const
    {
        return std::ranges::any_of(scene.build().assets,
                                   [kind](const auto &entry) { return entry.first.kind == kind; });
    }

    int font(const Parameter &parameter, int inForce) const
    {
        const auto hasLetters = [](const ImageSet *font) {
            return font && font->frame('T') && font->frame('e');
        };
        const int usualHeight = scene.model().hasColour() ? 16 : 10;
        const ImageSet *own = scene.design().imagesOf(ObjectKind::Font, inForce);
        if (inForce == 0
            || (hasLetters(own)
                && own->size().height() <= std::max(area.height() - 4, usualHeight)))
            return inForce;
        int best = 0;
        int distance = std::numeric_limits<int>::max();
        for (const auto &[key, asset] : scene.build().assets) {
            const int difference = std::abs(asset->images.size().height() - usualHeight);
            if (key.kind == ObjectKind::Font && key.page == 0 && parameter.allows(key.number)
                && hasLetters(&asset->images) && difference < distance) {
                best = key.number;
                distance = difference;
            }
        }
        return best;
    }

    int border(const Parameter &parameter, int inForce) const
    {
        return scene.design().imagesOf(ObjectKind::Border, inForce)
                   ? inForce
                   : choicesFor(scene.build(), parameter).front().value;
    }

    int ink(int inForce) const
    {
        constexpr int LeastContrast = 60;
        const QRect inside = area & scene.picture().bounds();
        const QPoint middle = inside.isEmpty() ? QPoint() : inside.center();
        const int background = qGray(fromRgb565(scene.picture().at(middle.x(), middle.y())));
        const std::optional<QRgb> colour = paletteColour(scene.build(), inForce);
        if (colour && std::abs(qGray(*colour) - background) >= LeastContrast)
            return inForce;
        return static_cast<int>(background < 128 ? Colour::White : Colour::Black);
    }

    int choose(const Command &style, int argument) const
    {
        using enum CommandId;
        const Parameter &parameter = style.spec->parameters[argument];
        const int inForce = style.number(argument);
        if (parameter.object == ObjectKind::Font)
            return font(parameter, inForce);
        if (parameter.object == ObjectKind::Border)
            return border(parameter, inForce);
        switch (style.id()) {
        case SetTextColours:
        case SetLineColours:
        case SetBargraphColours: return argument == 0 ? ink(inForce) : inForce;
        case SetKeyFrame: return std::max(inForce, 1);
        case SetTextAngle:
        case SetTextZoom:
        case SetTextFlashing:
        case SetLabelAngle:
        case SetLabelZoom:
        case SetPictureAngle:
        case SetPictureZoom: return parameter.defaultValue.value();
        default: return inForce;
        }
    }

    const Scene &scene;
    QRect area;
};

} // namespace

Result<Change> drawOnTop(const Scene &scene, const QRect &area,
                         Result<std::vector<PortableLine>> lines, const QStringList &assetLines)
{
    if (!lines)
        return lines.failure();
    MacroDraft draft(scene, scene.target());
    const int step = draft.stepOf(draft.endIndex());
    const StyleChooser chooser{scene, area};
    const Styles &theme = scene.theme().styles;
    QStringList includes;
    for (PortableLine &line : *lines) {
        for (const CommandId id : stylesOf(scene.model(), line.command().id())) {
            if (theme.contains(id))
                line.styles.try_emplace(id, theme.at(id));
            Command style = scene.settingBefore(step, id);
            for (int i = 0; i < style.numbers.size(); ++i) {
                const Parameter &parameter = style.spec->parameters[i];
                const bool isStocked =
                    parameter.object == ObjectKind::Font || parameter.object == ObjectKind::Border;
                if (isStocked && !scene.model().hasBuiltInShapes
                    && !chooser.hasAny(*parameter.object))
                    includes.append(parameter.object == ObjectKind::Font
                                        ? "Include <default_font.kmi>"
                                        : "Include <default_border.kmi>");
                else
                    style.numbers[i] = chooser.choose(style, i);
            }
            line.styles.try_emplace(id, style);
        }
    }
    includes.removeDuplicates();
    includes += assetLines;
    draft.insert(draft.endIndex(), lines);
    return together(includes.isEmpty()
                        ? Change{}
                        : Change{{insertAssetLines(scene.build(), includes.join('\n'))}},
                    draft.finish());
}

} // namespace edip
