#include "canvas/themes/Colours.h"

#include "canvas/pictures/Pictures.h"
#include "edit/Start.h"
#include "formats/pictures/DefaultColours.h"
#include "formats/pictures/PictureFile.h"
#include "insight/Choices.h"
#include "insight/Lookup.h"

#include <QColor>

#include <set>

namespace edip {
namespace {

/// The upper half first, since a host may count on the colours that the lower has after a reset.
std::vector<int> freeEntries(const CompileResult &build)
{
    std::set<int> taken = {1, 2, 7, 8}; // Settings start with these.
    for (const auto &[key, source] : allCommands(build)) {
        const Command &command = source.command;
        const std::vector<Parameter> &parameters = command.spec->parameters;
        for (int i = 0; i < std::ssize(parameters); ++i) {
            if (parameters[i].kind == ParameterKind::Colour
                || (command.id() == CommandId::DefineColour && i == 0))
                taken.insert(command.number(i));
        }
    }
    std::vector<int> entries;
    for (int i = 0; i < PaletteSize; ++i) {
        const int half = PaletteSize / 2;
        if (const int entry = i < half ? half + 1 + i : PaletteSize - i; !taken.contains(entry))
            entries.push_back(entry);
    }
    return entries;
}

/// The nearest of the names that the web has for colours.
QString colourName(QRgb colour)
{
    QStringList names = QColor::colorNames();
    names.removeAll("transparent");
    return nameFrom(std::ranges::min(names, {}, [colour](const QString &name) {
        const QColor other(name);
        return std::hypot(other.red() - qRed(colour), other.green() - qGreen(colour),
                          other.blue() - qBlue(colour));
    }));
}

NewCommands paletteLine(const Design &design, const QString &name, int entry, QRgb colour)
{
    const QString rgb = name + RgbSuffix;
    return NewCommands(design).add(CommandId::DefineColour,
                                   {{"colour", entry, name},
                                    {"red", qRed(colour), rgb + " >> 16"},
                                    {"green", qGreen(colour), "HI(" + rgb + ')'},
                                    {"blue", qBlue(colour), "LO(" + rgb + ')'}});
}

/// In a theme the new colour joins the others, so that its fonts can name it.
Result<Change> defineColour(const Scene &scene, int entry, QRgb colour)
{
    const SourceLines &lines = scene.lines();
    const auto &numbers = scene.build().symbols.numbers;
    QString name = colourName(colour);
    for (int count = 2; numbers.find(name) || numbers.find(name + RgbSuffix); ++count)
        name = colourName(colour) + QString::number(count);
    const QString constants =
        name + RgbSuffix + " = " + rgbText(colour) + '\n'
        + withComment(name + " = " + QString::number(entry), commentFor(Mark::KeptWhileInUse));
    const SourceNote *lastRole = lines.definitionOf(colourRoles().back().name);
    const std::optional<ObjectKey> theme = scene.theme().macro;
    if (!theme || !lastRole) {
        // An include may hold the start, and then needs the constants before it.
        const SourceLocation &model = scene.build().modelLocation;
        const auto isInMain = [&](const ObjectKey &key) {
            return scene.design().sourceOf(key).definition.file == lines.mainFile();
        };
        const bool startsInMain =
            std::ranges::all_of(scene.design().callsToFirstScreen(), isInMain, &CommandRef::macro)
            && isInMain(scene.design().firstScreen().value());
        return Change{.edits = {startsInMain
                                    ? declare(lines, Section::Colours, constants)
                                    : TextEdit::insertAfter(model.file, model.line, constants)},
                      .followUps = {{[=](const Scene &now, const Objects &) {
                          return runAtEveryStart(now.design(),
                                                 paletteLine(now.design(), name, entry, colour));
                      }}}};
    }
    const ObjectSource &macro = scene.design().sourceOf(*theme);
    qsizetype index = 0;
    while (index < macro.commands.size()
           && macro.commands[index].command.id() == CommandId::DefineColour)
        ++index;
    const QString &file = lastRole->location.file;
    int last = lastRole->location.line;
    while (!lines.line(file, last + 1).trimmed().isEmpty()
           && lines.line(file, last + 1).contains('='))
        ++last;
    return together(Change{{TextEdit::insertAfter(file, last, constants)}},
                    paletteLine(scene.design(), name, entry, colour).insertInto(*theme, index));
}

} // namespace

Result<Change> withColour(const Scene &scene, const Objects &objects, const PickedColour &colour,
                          const ColourUse &use)
{
    // A role is not meant by its value, since it changes with the theme.
    std::optional<int> entry = colour.entry;
    const bool hasRoles = scene.theme().hasColours();
    for (const Choice &choice :
         colour.entry ? std::vector<Choice>() : colourChoices(scene.build())) {
        const bool isRole = hasRoles && roleNamed(choice.name);
        if (!isRole && choice.colour && toRgb565(*choice.colour) == toRgb565(colour.rgb))
            entry = choice.value;
    }
    if (entry)
        return use(scene, objects, *entry);

    const std::vector<int> free = freeEntries(scene.build());
    if (free.empty())
        return Failure{Tr::tr("the project uses all %1 colours of the palette; choose one of them")
                           .arg(PaletteSize)};
    return andThen(defineColour(scene, free.front(), colour.rgb),
                   [use, entry = free.front()](const Scene &now, const Objects &selected) {
                       return use(now, selected, entry);
                   });
}

int entryOfRole(const Scene &scene, ColourRole role)
{
    if (scene.theme().hasColours())
        return scene.theme().entries.at(static_cast<int>(role));
    constexpr int Grey = 9;
    const bool isInk =
        role == ColourRole::Text || role == ColourRole::Accent || role == ColourRole::Warning;
    return isInk && scene.model().hasColour()
               ? scene.settingBefore(scene.endStep(), CommandId::SetTextColours).number(0)
               : Grey;
}

int freeColourCount(const CompileResult &build)
{
    return static_cast<int>(freeEntries(build).size());
}

QString rgbSource(const SourceLines &lines, int entry, ReadingPosition readAt)
{
    const std::vector<Choice> palette = colourChoices(lines.build());
    const auto choice = std::ranges::find(palette, entry, &Choice::value);
    if (choice == palette.end())
        return rgbText(0);
    const QString name = choice->name + RgbSuffix;
    return lines.definitionOf(name, readAt) ? name : rgbText(choice->colour.value_or(0));
}

int entryOfColour(const CompileResult &build, const QString &source, QRgb value)
{
    for (const Choice &choice : colourChoices(build)) {
        if (source.compare(choice.name + RgbSuffix, Qt::CaseInsensitive) == 0)
            return choice.value;
    }
    return nearestPaletteEntry(build, value);
}

std::optional<int> fillOf(const Scene &scene, const SceneObject &object)
{
    using enum CommandId;
    for (const int step : scene.model().hasColour() ? object.steps : std::vector<int>()) {
        const Command &command = scene.steps()[step].command();
        int entry = 0;
        switch (command.id()) {
        case FillAreaWithColour: entry = command.number("colour"); break;
        case DrawBorder: entry = scene.settingBefore(step, SetBorderColours).number("fill"); break;
        case DrawReadOut:
        case DrawWrappedText:
        case DrawTextBox:
            entry = scene.settingBefore(step, SetTextColours).number("background");
            break;
        case DefineTouchKey:
        case DefineTouchSwitch:
        case DefineMenuKey: entry = scene.settingBefore(step, SetKeyColours).number("fill"); break;
        default: break;
        }
        if (entry != 0)
            return entry;
    }
    return std::nullopt;
}

int colourBehind(const Scene &scene, QPoint point, int step)
{
    if (!scene.model().hasColour())
        return static_cast<int>(Colour::Black);
    for (auto object = scene.objects().rbegin(); object != scene.objects().rend(); ++object) {
        if (object->mainStep >= step || object->isWiped || !object->bounds.contains(point))
            continue;
        if (const std::optional<int> fill = fillOf(scene, *object))
            return *fill;
    }
    while (step > 0 && !wipesDisplay(scene.steps()[step - 1].command().id()))
        --step;
    const Command *wipe = step > 0 ? &scene.steps()[step - 1].command() : nullptr;
    if (wipe && wipe->id() == CommandId::FillDisplayWithColour)
        return wipe->number(0);
    return scene.settingBefore(step, CommandId::SetDisplayColours)
        .number(wipe && wipe->id() == CommandId::FillDisplay ? "foreground" : "background");
}

RgbSource rgbOfEntry(const Scene &scene, int entry, ReadingPosition readAt)
{
    return {rgbSource(scene.lines(), entry, readAt),
            paletteColour(scene.build(), entry).value_or(0)};
}

RgbSource groundOf(const Scene &scene, const SceneObject &object, ReadingPosition readAt)
{
    const std::optional<int> own =
        scene.stepWith(object, CommandId::ShowInstrumentValue)
            ? scene.settingBefore(object.steps.back(), CommandId::SetInstrumentValueColours)
                  .number("background")
            : fillOf(scene, object);
    return own ? rgbOfEntry(scene, *own, readAt)
               : groundAt(scene, object.bounds, object.steps.front(), readAt);
}

RgbSource groundAt(const Scene &scene, const QRect &area, int step, ReadingPosition readAt)
{
    const SceneObject *picture = backgroundPictureOf(scene);
    const std::optional<ShownPicture> shown =
        picture && picture->mainStep < step ? pictureOf(scene, *picture) : std::nullopt;
    const auto isPanelThere = [&](const SceneObject &other) {
        return other.mainStep < step && other.bounds.contains(area.center())
               && fillOf(scene, other);
    };
    if (!shown || std::ranges::any_of(scene.objects(), isPanelThere))
        return rgbOfEntry(scene, colourBehind(scene, area.center(), step), readAt);
    const ImageSet &images = scene.build().assets.at(shown->key)->images;
    const QRgb mean = frameToImage(images, images.frames.front())
                          .copy(area)
                          .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                          .pixel(0, 0)
                      & RGB_MASK;
    return {rgbText(mean), mean};
}

bool followsTheme(const ProjectTheme &theme, const RgbSource &colour)
{
    return colour.source.endsWith(RgbSuffix, Qt::CaseInsensitive) && theme.hasColours()
           && roleNamed(colour.source.chopped(3));
}

bool areAlikeGrounds(const ProjectTheme &theme, const RgbSource &one, const RgbSource &other)
{
    constexpr int HarmlessBrightnessGap = 56;
    if (std::abs(qGray(one.rgb) - qGray(other.rgb)) > HarmlessBrightnessGap)
        return false;
    if (!followsTheme(theme, one) && !followsTheme(theme, other))
        return true;
    const auto isNeutral = [&theme](const RgbSource &colour) {
        using enum ColourRole;
        return followsTheme(theme, colour)
               && QList{Background, Surface, Control, Selected}.contains(
                   roleNamed(colour.source.chopped(3))->role);
    };
    return isSameName(one.source, other.source) || (isNeutral(one) && isNeutral(other));
}

} // namespace edip
