#include "canvas/themes/Surroundings.h"

#include "canvas/Properties.h"
#include "canvas/Restructure.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/themes/Colours.h"
#include "canvas/themes/SmoothFonts.h"

namespace edip {
namespace {

using enum CommandId;

/// The setting whose first colour is the ink of the object's text.
std::optional<CommandId> inkSettingOf(const Scene &scene, const SceneObject &object)
{
    if (scene.model().isMonochrome())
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

bool paintsItsBackground(const Scene &scene, const SceneObject &object)
{
    const std::optional<CommandId> setting = inkSettingOf(scene, object);
    if (!setting || !object.lock.isEmpty()
        || (object.type != ObjectType::ReadOut && object.type != ObjectType::Instrument
            && object.type != ObjectType::Bargraph))
        return false;
    return scene.settingBefore(object.steps.back(), *setting).number(1)
           == colourBehind(scene, object.bounds.center(), object.steps.front());
}

/// Leaves the selection as it is.
Gesture restyling(CommandId setting, const std::map<int, int> &values)
{
    return [=](const Scene &scene, const Objects &objects) {
        return keepingSelection(restyle(scene, objects, setting, values));
    };
}

/// A key shows that it is pressed by its outline, where the usual fill would not suit its label.
std::map<int, int> keyColours(const Scene &scene, int entry, bool isSeeThrough)
{
    const Styles theme = themeStyles(scene.build());
    if (!theme.contains(SetKeyColours))
        return isSeeThrough ? std::map<int, int>() : std::map<int, int>{{2, entry}};
    const Command &usual = theme.at(SetKeyColours);
    const int outline = entryOfRole(scene, ColourRole::Text);
    std::map<int, int> values = {{0, entry},   {1, entry},   {2, entry},
                                 {3, outline}, {4, outline}, {5, entry}};
    for (auto &[argument, value] : values) {
        value = entry == usual.number(2) ? usual.number(argument) : value;
        value = isSeeThrough && argument % 3 == 2 ? 0 : value;
    }
    return values;
}

} // namespace

Result<Change> keepingBackgrounds(const Scene &scene, Result<Change> change)
{
    for (std::size_t rank = 0; rank < scene.objects().size(); ++rank) {
        if (!change || change->edits.empty() || !paintsItsBackground(scene, scene.objects()[rank]))
            continue;
        change->sequels.emplace_back([rank, count = scene.objects().size()](
                                         const Scene &now, const Objects &) -> Result<Change> {
            if (now.objects().size() != count || paintsItsBackground(now, now.objects()[rank]))
                return Change{};
            const SceneObject &object = now.objects()[rank];
            return keepingSelection(
                restyle(now, {&object}, inkSettingOf(now, object).value(),
                        {{1, colourBehind(now, object.bounds.center(), object.steps.front())}}));
        });
    }
    return change;
}

Result<Change> setFill(const Scene &scene, const Objects &objects, int entry)
{
    const SceneObject &first = *objects.at(0);
    if (const Step *area = scene.stepWith(first, FillAreaWithColour))
        return keepingBackgrounds(scene, setArgument(scene, first, *area, 4, entry));
    Result<Change> change = Change{};
    if (const Step *face = scene.stepWith(first, DrawBorder)) {
        // The inner line goes along where it is not meant to be seen.
        const Command &old =
            scene.settingBefore(static_cast<int>(face - scene.steps().data()), SetBorderColours);
        const int inner = old.number(1) == old.number(2) ? entry : old.number(1);
        change = keepingBackgrounds(
            scene, restyling(SetBorderColours, {{1, inner}, {2, entry}})(scene, objects));
    }
    if (downCodeArgument(scene.mainStep(first).command()))
        change = andThen(
            change,
            restyling(SetKeyColours,
                      keyColours(scene, entry, scene.stepWith(first, DrawPicture) != nullptr)));
    else if (scene.stepWith(first, DrawTextBox))
        change = andThen(change, restyling(SetTextColours, {{1, entry}}));
    return andThen(andThen(change, fitFontsToBackground), fitKeyIcon);
}

std::optional<int> inkOf(const Scene &scene, const SceneObject &object)
{
    const std::optional<CommandId> setting = inkSettingOf(scene, object);
    const std::optional<int> smooth = smoothInkOf(scene, object);
    return smooth || !setting ? smooth
                              : scene.settingBefore(object.steps.back(), *setting).number(0);
}

Result<Change> setInk(const Scene &scene, const Objects &objects, int entry)
{
    const SceneObject &first = *objects.at(0);
    const std::optional<CommandId> setting = inkSettingOf(scene, first);
    return andThen(smoothInkOf(scene, first) || !setting
                       ? setSmoothInk(scene, objects, entry)
                       : restyling(*setting, {{0, entry}})(scene, objects),
                   fitKeyIcon);
}

} // namespace edip
