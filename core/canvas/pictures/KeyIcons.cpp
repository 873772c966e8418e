#include "canvas/pictures/KeyIcons.h"

#include "canvas/ObjectLabels.h"
#include "canvas/Reshape.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/pictures/IconSet.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/themes/Surroundings.h"
#include "design/Labels.h"
#include "formats/fonts/TerminalFont.h"

namespace edip {
namespace {

struct IconPlace {
    QRect area;
    int emptyLines = 0; ///< That the label needs before it, to lie below the icon.
};

IconPlace iconPlaceIn(const Scene &scene, const SceneObject &key)
{
    const ImageSet *font = scene.design().imagesOf(
        ObjectKind::Font,
        scene.settingBefore(key.mainStep, CommandId::SetLabelFont).number("font"));
    const int line = (font ? *font : terminalFont(scene.model())).size().height();
    const QRect &bounds = key.bounds;
    const auto square = [](int left, int top, int side) { return QRect(left, top, side, side); };
    const int room = std::max(std::min(bounds.width(), bounds.height()) - 4, 1);
    if (labelOf(scene, scene.mainStep(key)).text.trimmed().isEmpty()) {
        const int side = std::min(std::max(room * 2 / 3, 12), room);
        return {square(bounds.left() + (bounds.width() - side) / 2,
                       bounds.top() + (bounds.height() - side) / 2, side)};
    }

    // Above, it takes the place of the label's empty first lines, of which the key centres all.
    const int small = line * 13 / 10;
    const int large = 2 * line;
    if (const int lines = bounds.height() >= 5 * line && room >= large ? 2 : 1;
        bounds.height() >= 2 * small + 8) {
        const int side = std::min(lines == 2 ? large : small, room);
        const int bottom = bounds.top() + bounds.height() / 2 + (lines - 1) * line / 3;
        return {square(bounds.left() + (bounds.width() - side) / 2, bottom - side, side), lines};
    }
    const int side = std::min(line, room);
    const int margin = (bounds.height() - side) / 2;
    return {square(bounds.left() + std::min(margin, std::max(bounds.width() - side - 1, 0)),
                   bounds.top() + margin, side)};
}

WantedPicture wantedKeyIcon(const Scene &scene, const SceneObject &key, const QString &icon)
{
    return wantedIcon(scene, icon, iconPlaceIn(scene, key).area.width(),
                      inkOf(scene, key).value_or(0), groundOf(scene, key, ReadingPosition::end()));
}

/// The label's first string starts with the alignment, and then a `|` for each empty line.
TextEdits emptyLineEdit(const Scene &scene, const SceneObject &key, int lines)
{
    const CommandSource &source = *scene.mainStep(key).source;
    const std::vector<Expression> arguments = scene.lines().statementAt(source.location).arguments;
    const Expression &first = arguments.at(source.command.numbers.size());
    if (first.kind != Expression::Kind::String)
        return {};
    const int letter = startsWithAlignmentLetter(first.text) ? 1 : 0;
    int old = 0;
    while (first.text.mid(letter + old).startsWith('|'))
        ++old;
    const int column = first.range.start + 1;
    if (old == lines)
        return {};
    QString start = first.text.left(letter) + QString(lines, '|');
    if (&first == &arguments.back())
        start = neededLabelStart(start, first.text.sliced(letter + old));
    return {replacing(source.location, {column, column + letter + old}, start)};
}

Result<Change> addKeyIcon(const Scene &scene, const SceneObject &key, int picture)
{
    using enum CommandId;
    const Step &step = scene.mainStep(key);
    const NamedArguments icon = {{"x", iconPlaceIn(scene, key).area.topLeft()},
                                 {"picture", picture}};
    NewCommands layers(scene.design());
    MacroDraft draft(scene, step.ref.macro);
    if (scene.model().invertsKeys) {
        draft.insert(step.ref.index + 1, layers.add(DrawPicture, icon).lines());
        return draft.finish();
    }
    Command colours = scene.settingBefore(key.mainStep, CommandId::SetKeyColours);
    if (!isTab(scene, key)) {
        const Command &shape = scene.settingBefore(key.mainStep, CommandId::SetKeyBorder);
        layers.add(DrawBorder, {key.bounds});
        layers.want(SetBorder,
                    {{"border", shape.number("border")}, {"angle", shape.number("angle")}});
        layers.want(SetBorderColours, {{"outer", colours.number("outer")},
                                       {"inner", colours.number("inner")},
                                       {"fill", colours.number("fill")}});
    }
    draft.insert(step.ref.index, layers.add(DrawPicture, icon).lines());
    colours.set("fill", 0);
    colours.set("pressedFill", 0);
    draft.restyle(step.ref.index, colours);
    return draft.finish();
}

Result<Change> removeKeyIcon(const Scene &scene, const SceneObject &key)
{
    const Step &step = scene.mainStep(key);
    MacroDraft draft(scene, step.ref.macro);
    draft.remove(scene.stepWith(key, CommandId::DrawPicture)->ref.index);
    if (const Step *face = scene.stepWith(key, CommandId::DrawBorder)) {
        const Styles &theme = scene.theme().styles;
        Command colours = scene.settingBefore(key.mainStep, CommandId::SetKeyColours);
        const int fill = fillOf(scene, key).value_or(0);
        const bool isUsual =
            theme.contains(colours.id()) && theme.at(colours.id()).number("fill") == fill;
        colours.set("fill", fill);
        colours.set("pressedFill", isUsual ? theme.at(colours.id()).number("pressedFill") : fill);
        draft.remove(face->ref.index);
        draft.restyle(step.ref.index, colours);
    }
    return together(draft.finish(), Change{emptyLineEdit(scene, key, 0)});
}

Result<Change> moveKeyIcon(const Scene &scene, const SceneObject &key)
{
    const IconPlace place = iconPlaceIn(scene, key);
    Reshape reshape(scene);
    reshape.setPoint(*scene.stepWith(key, CommandId::DrawPicture), "x", place.area.topLeft());
    return together(Change{emptyLineEdit(scene, key, place.emptyLines)}, reshape.change());
}

/// The picture comes to lie where it belongs in one step with its new size, since one that stood
/// over the key's edge would no longer be a part of it.
Result<Change> showOnKey(const Scene &scene, const SceneObject &key, const QString &icon)
{
    return together(changePicture(scene, key, wantedKeyIcon(scene, key, icon)),
                    moveKeyIcon(scene, key));
}

} // namespace

bool takesIcon(const Scene &scene, const SceneObject &object)
{
    const CommandId id = scene.mainStep(object).command().id();
    return id == CommandId::DefineTouchKey || id == CommandId::DefineTouchSwitch;
}

bool isTab(const Scene &scene, const SceneObject &key)
{
    return key.type == ObjectType::Switch && !scene.model().invertsKeys
           && scene.theme().tabShape
                  == scene.settingBefore(key.mainStep, CommandId::SetKeyBorder).number(0)
           && scene.settingBefore(key.mainStep, CommandId::SetKeyColours).number("fill") == 0;
}

Result<Change> setKeyIcon(const Scene &scene, const SceneObject &key, const QString &icon)
{
    if (const Status unlocked = checkUnlocked(scene, {&key}); !unlocked)
        return unlocked.failure();
    const bool hasPicture = scene.stepWith(key, CommandId::DrawPicture) != nullptr;
    if (icon.isEmpty())
        return hasPicture ? removeKeyIcon(scene, key) : Change{};
    if (iconDrawing(icon).isEmpty())
        return Failure{Tr::tr("there is no icon '%1'").arg(icon)};
    if (hasPicture)
        return showOnKey(scene, key, icon);
    return andThen(withPicture(scene, {&key}, wantedKeyIcon(scene, key, icon),
                               [](const Scene &now, const Objects &selected, int number) {
                                   return addKeyIcon(now, *selected.at(0), number);
                               }),
                   fitKeyIcon);
}

Result<Change> fitKeyIcon(const Scene &scene, const Objects &objects)
{
    const QString icon = objects.size() == 1 && takesIcon(scene, *objects.front())
                             ? iconOf(scene, *objects.front())
                             : QString();
    return icon.isEmpty() ? Change{} : showOnKey(scene, *objects.front(), icon);
}

} // namespace edip
