#include "canvas/objects/Gauge.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/properties/FieldList.h"
#include "canvas/themes/Colours.h"

namespace edip {
namespace {

using enum CommandId;

/// Between a bargraph and the edge of the track that it lies on.
constexpr QMargins TrackRim(4, 4, 4, 4);

void writeBargraph(ObjectWriter &writer)
{
    const QRect &area = writer.area;
    const Argument bar("bar", writer.numberFor(DefineBargraphRight));
    const bool hasTrack = writer.scene.theme().hasColours()
                          && std::min(area.width(), area.height()) > 3 * TrackRim.left();
    if (hasTrack) {
        const int fill = entryOfRole(writer.scene, ColourRole::Control);
        writer.add(DrawBorder, {area});
        writer.want(SetBorderColours, {{"outer", entryOfRole(writer.scene, ColourRole::Line)},
                                       {"inner", fill},
                                       {"fill", fill}});
    }
    writer.add(area.width() >= area.height() ? DefineBargraphRight : DefineBargraphUp,
               {bar,
                hasTrack ? area - TrackRim : area,
                {"start", 0},
                {"end", 100},
                {"type", hasTrack ? 4 : 1},
                {"style", 1}});
    writer.add(SetBargraphValue, {bar, {"value", 50}}).add(TouchBargraph, {bar});
}

class BargraphKind : public EditableGauge
{
public:
    using EditableGauge::EditableGauge;

    std::size_t layersBelow(const Scene &scene, const SceneObject &bar,
                            std::span<const SceneObject> before) const override
    {
        const bool isOnTrack = !before.empty()
                               && scene.mainStep(before.back()).command().id() == DrawBorder
                               && before.back().bounds.contains(bar.bounds, true)
                               && (bar.bounds + TrackRim).contains(before.back().bounds);
        return isOnTrack ? 1 : 0;
    }

    void addLookFields(FieldList &fields) const override
    {
        EditableGauge::addLookFields(fields);
        fields.promote("FB.foreground", Tr::tr("Colour"));
    }
};

} // namespace

void addBargraphKind(KindList &kinds)
{
    const PaletteEntry entry{NewObject::Bargraph, PaletteGroup::Values,
                             "bargraph",          Tr::tr("Bargraph or slider"),
                             AllModels,           {110, 16},
                             writeBargraph};
    addKind<BargraphKind>(kinds, {ObjectType::Bargraph, Tr::tr("Bargraph"), {entry}, "Bar", true});
}

} // namespace edip
