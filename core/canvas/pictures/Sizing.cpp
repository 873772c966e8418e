#include "canvas/pictures/Sizing.h"

#include "canvas/Reshape.h"
#include "canvas/Tidying.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/properties/Arguments.h"
#include "insight/Lookup.h"
#include "instrument/InstrumentDesign.h"
#include "instrument/RingDial.h"

namespace edip {
namespace {

Result<Change> resizeRing(const Scene &scene, const SceneObject &dial, const QRect &bounds)
{
    const Result<WantedPicture> wanted =
        wantedDial(scene, bounds.width(), colourBehind(scene, bounds.center(), dial.mainStep));
    if (!wanted)
        return wanted.failure();
    Result<Change> change =
        andThen(moveBy(scene, {&dial}, bounds.topLeft() - dial.bounds.topLeft()),
                forObject([wanted = *wanted](const Scene &now, const SceneObject &own) {
                    return changePicture(now, own, wanted);
                }));
    return andThen(
        change, forObject([](const Scene &now, const SceneObject &own) {
            Reshape reshape(now);
            if (const Step *reading = now.stepWith(own, CommandId::ShowInstrumentValue)) {
                const Command &font =
                    now.settingBefore(own.steps.back(), CommandId::SetInstrumentValueFont);
                reshape.setPoint(*reading, "x", readingPoint(now, own.bounds, font.number("font")));
            }
            return reshape.change();
        }));
}

Result<Change> scalePicture(const Scene &scene, const SceneObject &picture, const QRect &bounds)
{
    // The line has the size before the display's own zoom and turn.
    const ObjectKey key = pictureOf(scene, picture).value().key;
    const QSize stored = scene.build().assets.at(key)->images.size();

    // Its bounds end at the screen's edge, so a sliver that is pulled wide would make it enormous.
    const int longest =
        scene.model().size.width() * (scene.model().imageCoding == ImageCoding::Blh ? 1 : 2);
    const double most = std::max(double(longest) / std::max(stored.width(), stored.height()), 1.0);
    const double factor = std::min(double(bounds.width()) / picture.bounds.width(), most);
    WantedPicture wanted{key.kind, pictureLineOf(scene.lines(), key).value(),
                         constantOf(scene.build(), key)};
    const bool hasBothSides = wanted.line.size.size() > 1;
    wanted.line.size = {QString::number(std::max(qRound(stored.width() * factor), 1))};
    if (hasBothSides)
        wanted.line.size.append(QString::number(std::max(qRound(stored.height() * factor), 1)));
    return andThen(moveBy(scene, {&picture}, bounds.topLeft() - picture.bounds.topLeft()),
                   forObject([wanted](const Scene &now, const SceneObject &own) {
                       return changePicture(now, own, wanted);
                   }));
}

} // namespace

Result<WantedPicture> wantedDial(const Scene &scene, int side, int behind)
{
    side = std::clamp(side, InstrumentDesign::Sides.minimum, InstrumentDesign::Sides.maximum);
    const Result<QByteArray> file = makeRingFile(side);
    if (!file)
        return file.failure();
    WantedPicture wanted{
        ObjectKind::Instrument, {{argumentFor(dialPath(side))}}, "Ring", {{dialPath(side), *file}}};
    for (const int entry :
         {entryOfRole(scene, ColourRole::Accent), behind, entryOfRole(scene, ColourRole::Line)})
        wanted.line.colours.append(rgbSource(scene.lines(), entry, ReadingPosition::end()));
    return wanted;
}

QPoint readingPoint(const Scene &scene, const QRect &ring, int font)
{
    const auto stored = scene.build().assets.find({ObjectKind::Font, font});
    const QSize size =
        stored == scene.build().assets.end()
            ? QSize()
            : layOutText("2021", stored->second->images, {}).size; // A 1 may be narrower.
    return {std::min(ring.center().x() + size.width() / 4, scene.picture().width() - 1),
            std::max(ring.center().y() - size.height() / 2, 0)};
}

bool isScalable(const Scene &scene, const SceneObject &object)
{
    const bool isAlone =
        object.type == ObjectType::Picture || object.type == ObjectType::Instrument;
    const std::optional<ShownPicture> shown = isAlone ? pictureOf(scene, object) : std::nullopt;
    const std::optional<PictureLine> line =
        shown ? pictureLineOf(scene.lines(), shown->key) : std::nullopt;
    return line && (object.type == ObjectType::Picture || isDialArgument(line->files.front()));
}

QRect inProportion(const QRect &old, const QRect &bounds, Qt::Edges edges)
{
    const double across = double(bounds.width()) / old.width();
    const double down = double(bounds.height()) / old.height();
    const double factor = !edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge) ? across
                          : !edges.testAnyFlags(Qt::LeftEdge | Qt::RightEdge)
                              ? down
                              : std::min(across, down);
    QRect result(old.topLeft(), (old.size() * factor).expandedTo({1, 1}));
    if (edges.testFlag(Qt::LeftEdge))
        result.moveRight(old.right());
    if (edges.testFlag(Qt::TopEdge))
        result.moveBottom(old.bottom());
    return result;
}

Result<Change> resizeTo(const Scene &scene, const SceneObject &object, const QRect &bounds)
{
    if (isScalable(scene, object))
        return object.type == ObjectType::Picture ? scalePicture(scene, object, bounds)
                                                  : resizeRing(scene, object, bounds);

    // An icon that is too large for the new key would no longer be a part of it.
    if (const QString icon = takesIcon(scene, object) ? iconOf(scene, object) : QString();
        !icon.isEmpty()) {
        Result<Change> change =
            andThen(andThen(setKeyIcon(scene, object, {}), droppingIcons(scene.sharedDesign())),
                    forObject([bounds](const Scene &now, const SceneObject &key) {
                        return resizeTo(now, key, bounds);
                    }));
        return andThen(change, forObject([icon](const Scene &now, const SceneObject &key) {
                           return setKeyIcon(now, key, icon);
                       }));
    }
    Reshape reshape(scene);
    reshape.resize(object, bounds);
    return reshape.change();
}

} // namespace edip
