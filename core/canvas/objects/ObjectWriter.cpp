#include "canvas/objects/ObjectWriter.h"

#include "canvas/themes/Colours.h"
#include "device/CommandTable.h"

namespace edip {

int ObjectWriter::numberFor(CommandId id)
{
    return take(numbers.numberFor(CommandTable::of(scene.model()).at(id)));
}

int ObjectWriter::asset(ObjectKind kind)
{
    if (const std::optional<int> number = m_asset ? m_asset : firstAsset(scene, kind))
        return *number;
    return take(Failure{
        kind == ObjectKind::Instrument
            ? Tr::tr("the project has no instrument yet; make one with Design > New Instrument")
            : Tr::tr("the project has no picture or animation for this yet; add one in the Assets "
                     "panel")});
}

const Command &ObjectWriter::inForce(CommandId setting) const
{
    return scene.settingBefore(scene.endStep(), setting);
}

void ObjectWriter::wantOpaque(CommandId colours)
{
    const int behind = colourBehind(scene, area.center(), scene.endStep());
    want(colours, {{"foreground", entryOfRole(scene, ColourRole::Text)}, {"background", behind}});
}

std::optional<int> firstAsset(const Scene &scene, ObjectKind kind, std::size_t frames)
{
    for (const int page : {0, scene.page()}) {
        for (const auto &[key, asset] : scene.build().assets) {
            if (key.kind == kind && key.page == page && asset->images.frames.size() >= frames)
                return key.number;
        }
    }
    return std::nullopt;
}

} // namespace edip
