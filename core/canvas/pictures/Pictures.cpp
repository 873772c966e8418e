#include "canvas/pictures/Pictures.h"

#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/objects/NewObjects.h"
#include "canvas/pictures/IconSet.h"
#include "canvas/screens/Parts.h"
#include "canvas/themes/Surroundings.h"
#include "edit/AssetLines.h"
#include "edit/LineEdits.h"
#include "edit/NewCommands.h"
#include "formats/pictures/PictureFile.h"

#include <QDir>

namespace edip {
namespace {

/// Beside a file of the same name but other contents, it gets a number.
Result<WantedPicture> wantedFile(const Scene &scene, const QString &path, ObjectKind kind)
{
    const QFileInfo file(path);
    WantedPicture wanted{.kind = kind, .name = nameFrom(file.completeBaseName())};
    const Result<QString> folder = folderForFiles(scene.build());
    QString named = file.absoluteFilePath();
    if (folder && !liesWithin(path, *folder)) {
        const Result<OutputFile> copy =
            copyInFolder(path, QDir(*folder).absoluteFilePath("pictures"));
        if (!copy)
            return Failure{file.fileName() + ": " + copy.message()};
        wanted.files = {{QDir(*folder).relativeFilePath(copy->path), copy->contents}};
        named = copy->path;
    }
    const Result<QString> argument = fileArgument(scene.build(), named);
    if (!argument)
        return argument.failure();
    wanted.line.files = {*argument};
    return wanted;
}

const Step *ownWipe(const Scene &scene)
{
    const auto wipe =
        std::find_if(scene.steps().rbegin(), scene.steps().rend(),
                     [](const Step &step) { return wipesDisplay(step.command().id()); });
    return wipe == scene.steps().rend() || wipe->ref.macro != scene.macro() ? nullptr : &*wipe;
}

Failure lacksWipe()
{
    return {Tr::tr("this screen gets its background elsewhere in the source")};
}

Result<Change> restyleIcon(const Scene &scene, const SceneObject &object, const QString &icon,
                           std::optional<int> ink)
{
    return changePicture(scene, object,
                         wantedIcon(scene, icon, object.bounds.width(), ink.value_or(0),
                                    groundOf(scene, object, ReadingPosition::end())));
}

Result<Change> replaceBackground(const Scene &scene, const QString &path)
{
    if (!ownWipe(scene))
        return lacksWipe();
    if (const SceneObject *old = backgroundPictureOf(scene)) {
        return andThen(remove(scene, {old}), [path](const Scene &now, const Objects &) {
            return path.isEmpty() ? Change{} : replaceBackground(now, path);
        });
    }
    Result<WantedPicture> wanted = path.isEmpty()
                                       ? Failure{Tr::tr("the screen has no background picture")}
                                       : wantedFile(scene, path, ObjectKind::Picture);
    if (!wanted)
        return wanted.failure();
    wanted->line.size = {QString::number(scene.picture().width()),
                         QString::number(scene.picture().height())};
    return withPicture(scene, {}, *wanted, [](const Scene &now, const Objects &, int number) {
        return NewCommands(now.design())
            .add(CommandId::DrawPicture, {{"x", QPoint()}, {"picture", number}})
            .insertInto(now.macro(), ownWipe(now)->ref.index + 1);
    });
}

Result<Change> placeFileSized(const Scene &scene, const QString &path, QPoint middle,
                              std::optional<QSize> box)
{
    const Result<ObjectKind> kind = likelyAssetKind(scene.model(), path);
    if (!kind || *kind == ObjectKind::Font)
        return Failure{QFileInfo(path).fileName() + ": "
                       + (kind ? Tr::tr("a font cannot be placed") : kind.message())};
    Result<WantedPicture> wanted = wantedFile(scene, path, *kind);
    if (!wanted)
        return wanted.failure();
    const QSize screen = scene.picture().size();
    const Result<QByteArray> bytes = readFile(path);
    const auto frames =
        bytes ? decodePictureFrames(*bytes, QFileInfo(path).suffix().toLower()) : bytes.failure();
    if (const QSize own = frames ? frames->front().image.size() : screen;
        *kind == ObjectKind::Picture && (box || own.boundedTo(screen) != own))
        wanted->line.size = {QString::number(
            std::max(own.scaled(box.value_or(screen / 2), Qt::KeepAspectRatio).width(), 1))};

    const NewObject object = *kind == ObjectKind::Picture     ? NewObject::Picture
                             : *kind == ObjectKind::Animation ? NewObject::Animation
                                                              : NewObject::Instrument;
    return withPicture(
        scene, {}, *wanted,
        [kind = *kind, object, middle](const Scene &now, const Objects &, int number) {
            const QRect area =
                keptOnScreen(now, now.build().assets.at({kind, number})->images.size(), middle);
            return place(now, object, area.topLeft(), area.bottomRight(), number);
        });
}

} // namespace

Result<Change> placeFile(const Scene &scene, const QString &path, QPoint middle)
{
    return placeFileSized(scene, path, middle, std::nullopt);
}

Result<Change> placeFileInBox(const Scene &scene, const QString &path, const QRect &box)
{
    return placeFileSized(scene, path, box.center(), box.size());
}

Result<Change> fitPictureInto(const Scene &scene, const SceneObject &picture, const QRect &box)
{
    if (!kindOf(picture).isScalable(scene, picture))
        return Change{};
    const QSize stored =
        scene.build().assets.at(pictureOf(scene, picture).value().key)->images.size();
    const QRect fitted =
        keptOnScreen(scene, stored.scaled(box.size(), Qt::KeepAspectRatio), box.center());

    // Resizing goes by the picture's bounds, which end at the screen's edge. So it is done in the
    // corner, where the least is cut off.
    const auto resize = [factor = double(fitted.width()) / stored.width(),
                         corner = fitted.topLeft()](const Scene &now, const SceneObject &own) {
        return kindOf(own).resize(now, own, {corner, own.bounds.size() * factor});
    };
    return andThen(moveBy(scene, {&picture}, -picture.bounds.topLeft()), forObject(resize));
}

Result<Change> setPictureFile(const Scene &scene, const SceneObject &picture, const QString &path)
{
    Result<WantedPicture> wanted = wantedFile(scene, path, ObjectKind::Picture);
    if (!wanted)
        return wanted.failure();
    wanted->line.size = {QString::number(picture.bounds.width())};
    return changePicture(scene, picture, *wanted);
}

WantedPicture wantedIcon(const Scene &scene, const QString &icon, int side, int ink,
                         const RgbSource &ground)
{
    WantedPicture wanted{
        ObjectKind::Picture,
        {{argumentFor(iconPath(icon))}, {QString::number(side), QString::number(side)}},
        nameFrom("Icon " + QString(icon).replace('_', ' ')).sliced(icon.front().isDigit() ? 0 : 4)
            + "Icon",
        iconFiles(icon)};
    if (scene.build().symbols.numbers.find(wanted.name))
        wanted.name += QString::number(side);
    if (scene.model().hasColour())
        wanted.line.colours = {rgbSource(scene.lines(), ink, ReadingPosition::end()),
                               ground.source};
    return wanted;
}

Result<Change> placeIcon(const Scene &scene, const QString &icon, const QRect &area)
{
    if (iconDrawing(icon).isEmpty())
        return Failure{Tr::tr("there is no icon '%1'").arg(icon)};
    const RgbSource behind = groundAt(scene, area, scene.endStep(), ReadingPosition::end());
    const WantedPicture wanted =
        wantedIcon(scene, icon, std::max(std::min(area.width(), area.height()), 8),
                   entryOfRole(scene, ColourRole::Accent), behind);
    return withPicture(scene, {}, wanted, [area](const Scene &now, const Objects &, int number) {
        return place(now, NewObject::Picture, area.topLeft(), area.bottomRight(), number);
    });
}

QString iconOf(const Scene &scene, const SceneObject &object)
{
    const std::optional<PictureLine> line = pictureLineOf(scene, object);
    return line ? line->icon() : QString();
}

Result<Change> setIcon(const Scene &scene, const SceneObject &object, const QString &icon)
{
    return icon.isEmpty() ? removeSelection(scene, {&object})
                          : restyleIcon(scene, object, icon, iconColourOf(scene, object));
}

std::optional<int> iconColourOf(const Scene &scene, const SceneObject &object)
{
    if (iconOf(scene, object).isEmpty())
        return std::nullopt;
    const QString ink = pictureLineOf(scene, object).value().colours.value(0);
    return ink.isEmpty()
               ? std::nullopt
               : std::optional(entryOfColour(scene.build(), ink, ink.mid(1).toUInt(nullptr, 16)));
}

Result<Change> setIconColour(const Scene &scene, const SceneObject &object, int entry)
{
    return restyleIcon(scene, object, iconOf(scene, object), entry);
}

const SceneObject *backgroundPictureOf(const Scene &scene)
{
    const Step *wipe = ownWipe(scene);
    const SceneObject *next =
        wipe ? scene.objectWith({wipe->ref.macro, wipe->ref.index + 1}) : nullptr;
    return next && next->type == ObjectType::Picture && next->bounds == scene.picture().bounds()
               ? next
               : nullptr;
}

Result<Change> setBackgroundPicture(const Scene &scene, const QString &path)
{
    return keepingBackgrounds(scene, replaceBackground(scene, path));
}

std::optional<int> backgroundColourOf(const Scene &scene)
{
    const Step *wipe = scene.model().hasColour() ? ownWipe(scene) : nullptr;
    return wipe ? std::optional(colourBehind(scene, {-1, -1}, scene.indexOf(*wipe) + 1))
                : std::nullopt;
}

Result<Change> setBackgroundColour(const Scene &scene, int entry)
{
    const Step *wipe = ownWipe(scene);
    if (!wipe || entry == 0)
        return wipe ? Failure{Tr::tr("a screen cannot be transparent")} : lacksWipe();
    using enum CommandId;
    const int step = scene.indexOf(*wipe);
    const bool isUsual = scene.settingBefore(step, SetDisplayColours).number("background") == entry;
    NewCommands filling(scene.design());
    filling.add(isUsual ? ClearDisplay : FillDisplayWithColour, {{"colour", entry}});

    // A `Screen:` clears by itself, unless its first command does.
    if (wipe->command().id() == BeginScreen)
        return isUsual ? Change{}
                       : keepingBackgrounds(scene, filling.insertInto(wipe->ref.macro, 1));
    const bool isNeedless = isUsual && wipe->ref.index == 1
                            && scene.design().sourceOf(wipe->ref.macro).isScreen()
                            && checkUnlocked(scene.design(), wipe->ref);
    return keepingBackgrounds(scene, isNeedless ? Change{{removingLine(wipe->source->location)}}
                                                : filling.replace(wipe->ref));
}

} // namespace edip
