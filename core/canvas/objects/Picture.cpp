// Pictures, icons and animations.

#include "canvas/Reshape.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/properties/FieldList.h"
#include "formats/pictures/PictureFile.h"
#include "insight/Choices.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

using enum CommandId;

void writePicture(ObjectWriter &writer)
{
    writer.add(DrawPicture,
               {{"x", writer.area.topLeft()}, {"picture", writer.asset(ObjectKind::Picture)}});
}

/// A theme's own pictures are icons, and so not what the user wants to place.
bool needsPictureFile(const Scene &scene)
{
    return scene.theme().macro || !firstAsset(scene, ObjectKind::Picture);
}

/// One that would leave a trail paints its transparent pixels in the colour behind it.
void writeAnimation(ObjectWriter &writer)
{
    const Scene &scene = writer.scene;
    const QPoint corner = writer.area.topLeft();
    const int player = writer.numberFor(StartAnimation);
    const int number = writer.asset(ObjectKind::Animation);
    writer.add(
        StartAnimation,
        {{"player", player}, {"x", corner}, {"animation", number}, {"type", 2}, {"time", 255}});
    const auto shown = scene.build().assets.find({ObjectKind::Animation, number});
    if (shown == scene.build().assets.end() || shown->second->trail == Trail::None)
        return;
    const QRgb behind = fromRgb565(scene.picture().at(corner.x(), corner.y()));
    writer.want(SetAnimationTransparency, {{"mode", 3}});
    writer.want(SetAnimationColours,
                {{"foreground", 1}, {"background", nearestPaletteEntry(scene.build(), behind)}});
}

class PictureKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    /// A click on the background picture is for the screen.
    Hit hitAt(const Scene &scene, const SceneObject &picture, QPoint point,
              int tolerance) const override
    {
        return &picture == backgroundPictureOf(scene)
                   ? Hit::Miss
                   : EditableKind::hitAt(scene, picture, point, tolerance);
    }

    bool isScalable(const Scene &scene, const SceneObject &picture) const override
    {
        return pictureLineOf(scene, picture).has_value();
    }

    Result<Change> resize(const Scene &scene, const SceneObject &picture,
                          const QRect &bounds) const override
    {
        if (!isScalable(scene, picture))
            return EditableKind::resize(scene, picture, bounds);

        // The line has the size before the display's own zoom and turn.
        const ObjectKey key = pictureOf(scene, picture).value().key;
        const QSize stored = scene.build().assets.at(key)->images.size();

        // Its bounds end at the screen's edge, so a sliver that is pulled wide would make it
        // enormous.
        const int longest =
            scene.model().size.width() * (scene.model().imageCoding == ImageCoding::Blh ? 1 : 2);
        const double most =
            std::max(double(longest) / std::max(stored.width(), stored.height()), 1.0);
        const double factor = std::min(double(bounds.width()) / picture.bounds.width(), most);
        WantedPicture wanted{key.kind, pictureLineOf(scene.lines(), key).value(),
                             constantOf(scene.build(), key)};
        const bool hasBothSides = wanted.line.size.size() > 1;
        wanted.line.size = {QString::number(std::max(qRound(stored.width() * factor), 1))};
        if (hasBothSides)
            wanted.line.size.append(QString::number(std::max(qRound(stored.height() * factor), 1)));
        return andThen(moveBy(scene, {&picture}, bounds.topLeft() - picture.bounds.topLeft()),
                       forObject(changePicture, wanted));
    }

    void addFields(FieldList &fields) const override
    {
        if (!iconOf(fields.scene, fields.object).isEmpty())
            fields.addIcon(ofObjectAndText(setIcon));
        else if (fields.promote("UI.picture"))
            fields.add(buttonField("pictureFile", Tr::tr("Choose File…"),
                                   ofObjectAndText(setPictureFile), Field::Kind::PictureFile));
        if (const std::optional<int> ink = iconColourOf(fields.scene, fields.object))
            fields.addColour("ink", Tr::tr("Colour"), DrawPicture, *ink,
                             ofObjectAndNumber(setIconColour));
        fields.promote("WD.animation");
    }
};

} // namespace

void addPictureKinds(KindList &kinds)
{
    const PaletteEntry picture{
        NewObject::Picture, PaletteGroup::Pictures, "picture",       Tr::tr("Picture"), AllModels,
        {20, 20},           writePicture,           needsPictureFile};
    const PaletteEntry icon{
        NewObject::Icon, PaletteGroup::Pictures, "icon", Tr::tr("Icon"), AllModels, {16, 16}};
    const PaletteEntry animation{NewObject::Animation, PaletteGroup::Pictures, "animation",
                                 Tr::tr("Animation"),  ColourModels,           {20, 20},
                                 writeAnimation};
    addKind<PictureKind>(kinds, {ObjectType::Picture, picture.title, {picture, icon}});
    addKind<PictureKind>(kinds, {ObjectType::Animation, animation.title, {animation}});
}

} // namespace edip
