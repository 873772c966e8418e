#include "canvas/themes/Surroundings.h"

#include "canvas/Restructure.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/PictureLines.h"
#include "canvas/properties/Arguments.h"
#include "canvas/themes/Colours.h"
#include "canvas/themes/SmoothFonts.h"
#include "insight/Lookup.h"

namespace edip {
namespace {

using enum CommandId;

/// The setting that has the ink of the object's text.
std::optional<CommandId> inkSettingOf(const Scene &scene, const SceneObject &object)
{
    if (!scene.model().hasColour())
        return std::nullopt;
    switch (fontSettingOf(scene, object).value_or(SetKeyboardFonts)) {
    case SetTextFont: return SetTextColours;
    case SetLabelFont: return SetLabelColours;
    case SetEditFont: return SetEditTextColours;
    case SetBargraphValueFont: return SetBargraphValueColours;
    case SetInstrumentValueFont: return SetInstrumentValueColours;
    default: return std::nullopt;
    }
}

const char *inkParameterOf(CommandId setting)
{
    return setting == SetLabelColours ? "normal" : "foreground";
}

bool paintsItsBackground(const Scene &scene, const SceneObject &object)
{
    const std::optional<CommandId> setting = inkSettingOf(scene, object);
    if (!setting || !object.lock.isEmpty() || !kindOf(object).facts.showsValue)
        return false;
    return scene.settingBefore(object.steps.back(), *setting).number("background")
           == colourBehind(scene, object.bounds.center(), object.steps.front());
}

/// What an object lies on.
struct Underlay {
    RgbSource ground;
    int behind = 0;
    bool paintsIt = false;
};

Underlay underlayOf(const Scene &scene, const SceneObject &object)
{
    return {groundOf(scene, object, ReadingPosition::end()),
            colourBehind(scene, object.bounds.center(), object.steps.front()),
            paintsItsBackground(scene, object)};
}

Result<Change> repaintBackground(const Scene &scene, const SceneObject &object)
{
    return restyle(
        scene, {&object}, inkSettingOf(scene, object).value(),
        {{"background", colourBehind(scene, object.bounds.center(), object.steps.front())}});
}

/// The second colour in the line of an icon or a ring is its background.
Result<Change> retint(const Scene &scene, const SceneObject &object)
{
    const std::optional<ShownPicture> shown = pictureOf(scene, object);
    const std::optional<PictureLine> line = pictureLineOf(scene, object);
    if (!line || line->colours.size() < 2 || takesIcon(scene, object))
        return fitKeyIcon(scene, {&object});
    WantedPicture wanted{shown->key.kind, *line, constantOf(scene.build(), shown->key)};
    wanted.line.colours[1] =
        groundOf(scene, object, scene.design().sourceOf(shown->key).readAt).source;
    return changePicture(scene, object, wanted);
}

/// A key shows that it is pressed by its outline, where the usual fill would not suit its label.
StyleValues keyColours(const Scene &scene, int entry, bool isSeeThrough)
{
    const Styles &theme = scene.theme().styles;
    if (!theme.contains(SetKeyColours))
        return isSeeThrough ? StyleValues() : StyleValues{{"fill", entry}};
    const Command &usual = theme.at(SetKeyColours);
    const int outline = entryOfRole(scene, ColourRole::Text);
    StyleValues values = {{"outer", entry},          {"inner", entry},
                          {"fill", entry},           {"pressedOuter", outline},
                          {"pressedInner", outline}, {"pressedFill", entry}};
    for (auto &[parameter, value] : values) {
        value = entry == usual.number("fill") ? usual.number(qPrintable(parameter)) : value;
        value = isSeeThrough && parameter.endsWith("fill", Qt::CaseInsensitive) ? 0 : value;
    }
    return values;
}

} // namespace

Result<Change> keepingBackgrounds(const Scene &scene, Result<Change> change)
{
    if (!scene.model().hasColour() || !change
        || (change->edits.empty() && change->followUps.empty()))
        return change;

    for (const SceneObject &object : scene.objects()) {
        if (!object.lock.isEmpty() || scene.mainStep(object).ref.macro != scene.target())
            continue;
        const auto refit = [before = underlayOf(scene, object)](
                               const Scene &now, const SceneObject &own) -> Result<Change> {
            const Underlay after = underlayOf(now, own);
            if (after.ground == before.ground && after.behind == before.behind)
                return Change{};
            return andThen(andThen(before.paintsIt ? repaintBackground(now, own) : Change{},
                                   fitFontsToBackground),
                           forObject(retint));
        };
        change = andThen(std::move(change), forObject(refit), ObjectIds{object.id});
    }
    return change;
}

Result<Change> setFill(const Scene &scene, const Objects &objects, int entry)
{
    const SceneObject &first = *objects.at(0);
    if (const Step *area = scene.stepWith(first, FillAreaWithColour))
        return keepingBackgrounds(
            scene,
            setArgument(scene, first, *area, area->command().spec->indexOf("colour"), entry));
    Result<Change> change = Change{};
    if (const Step *face = scene.stepWith(first, DrawBorder)) {
        // The inner line goes along where it is not meant to be seen.
        const Command &old = scene.settingBefore(scene.indexOf(*face), SetBorderColours);
        const int inner = old.number("inner") == old.number("fill") ? entry : old.number("inner");
        change = keepingBackgrounds(
            scene, restyle(scene, objects, SetBorderColours, {{"inner", inner}, {"fill", entry}}));
    }
    if (downCodeArgument(scene.mainStep(first).command()))
        change = andThen(
            change,
            forObjects(restyle, SetKeyColours,
                       keyColours(scene, entry, scene.stepWith(first, DrawPicture) != nullptr)));
    else if (first.type == ObjectType::TextBox || scene.stepWith(first, DrawReadOut))
        change = andThen(change,
                         forObjects(restyle, SetTextColours, StyleValues{{"background", entry}}));
    return andThen(andThen(change, fitFontsToBackground), fitKeyIcon);
}

std::optional<int> inkOf(const Scene &scene, const SceneObject &object)
{
    const std::optional<CommandId> setting = inkSettingOf(scene, object);
    const std::optional<int> smooth = smoothInkOf(scene, object);
    return smooth || !setting ? smooth
                              : scene.settingBefore(object.steps.back(), *setting)
                                    .number(inkParameterOf(*setting));
}

Result<Change> setInk(const Scene &scene, const Objects &objects, int entry)
{
    const SceneObject &first = *objects.at(0);
    const std::optional<CommandId> setting = inkSettingOf(scene, first);
    return andThen(smoothInkOf(scene, first) || !setting
                       ? setSmoothInk(objects, entry)
                       : restyle(scene, objects, *setting, {{inkParameterOf(*setting), entry}}),
                   fitKeyIcon);
}

} // namespace edip
