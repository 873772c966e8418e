#include "canvas/objects/NewObjects.h"

#include "canvas/Names.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/drafts/ReadableStyle.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/pictures/Sizing.h"
#include "canvas/themes/Colours.h"
#include "canvas/themes/SmoothFonts.h"
#include "edit/AssetLines.h"

namespace edip {
namespace {

const PaletteEntry &entryOf(NewObject object)
{
    return *std::ranges::find(paletteEntries(), object, &PaletteEntry::object);
}

} // namespace

const std::vector<PaletteEntry> &paletteEntries()
{
    using enum NewObject;
    static const std::vector<PaletteEntry> entries = {
        {Key, "key", typeName(ObjectType::Key), AllModels, {60, 22}},
        {Switch, "switch", typeName(ObjectType::Switch), AllModels, {60, 22}},
        {RadioGroup, "radioGroup", Tr::tr("Radio group"), AllModels, {60, 66}},
        {BitmapButton, "bitmapButton", Tr::tr("Bitmap button"), AllModels, {20, 20}},
        {Menu, "menu", typeName(ObjectType::Menu), ModelsWithMenus, {60, 22}},
        {Bargraph, "bargraph", Tr::tr("Bargraph or slider"), AllModels, {110, 16}},
        {Dial, "dial", Tr::tr("Dial"), ColourModels, {88, 88}},
        {Instrument, "instrument", typeName(ObjectType::Instrument), ColourModels, {60, 60}},
        {EditBox, "editBox", typeName(ObjectType::EditBox), ModelId::Tft70, {160, 22}},
        {QwertyKeyboard, "qwerty", Tr::tr("Keyboard, QWERTY"), ModelId::Tft70, {300, 120}},
        {QwertzKeyboard, "qwertz", Tr::tr("Keyboard, QWERTZ"), ModelId::Tft70, {300, 120}},
        {NumericKeyboard,
         "numericKeyboard",
         Tr::tr("Keyboard, numeric"),
         ModelId::Tft70,
         {130, 110}},
        {PinEntry, "pinEntry", Tr::tr("PIN entry"), ModelId::Tft70, {120, 120}},
        {Text, "text", typeName(ObjectType::Text), AllModels, {24, 10}},
        {TextBox, "textBox", typeName(ObjectType::TextBox), ColourModels, {80, 22}},
        {ReadOut, "readOut", typeName(ObjectType::ReadOut), AllModels, {100, 34}},
        {Line, "line", typeName(ObjectType::Line), AllModels, {80, 0}},
        {Rectangle, "rectangle", typeName(ObjectType::Rectangle), AllModels, {70, 44}},
        {FilledArea, "filledArea", typeName(ObjectType::FilledArea), AllModels, {70, 44}},
        {Border, "border", Tr::tr("Panel"), AllModels, {70, 44}},
        {Picture, "picture", typeName(ObjectType::Picture), AllModels, {20, 20}},
        {Icon, "icon", Tr::tr("Icon"), AllModels, {16, 16}},
        {Animation, "animation", typeName(ObjectType::Animation), ColourModels, {20, 20}},
        {DrawingArea, "drawingArea", typeName(ObjectType::DrawingArea), AllModels, {90, 60}},
        {FreeArea, "freeArea", typeName(ObjectType::FreeArea), AllModels, {90, 60}},
        {NavigationBar, "navigationBar", Tr::tr("Navigation bar"), AllModels, {240, 20}},
    };
    return entries;
}

QRect keptOnScreen(const Scene &scene, QSize size, QPoint middle)
{
    const QSize screen = scene.picture().size();
    QRect area({}, size.expandedTo({1, 1}).boundedTo(screen));
    area.moveCenter(middle);
    area.moveTo(std::clamp(area.left(), 0, screen.width() - area.width()),
                std::clamp(area.top(), 0, screen.height() - area.height()));
    return area;
}

bool needsChoice(const Scene &scene, NewObject object)
{
    return object == NewObject::Icon || object == NewObject::NavigationBar
           || (object == NewObject::Picture
               && (scene.theme().macro || !firstAsset(scene, ObjectKind::Picture)));
}

QRect usualArea(const Scene &scene, NewObject object, QPoint middle)
{
    const Styles &theme = scene.theme().styles;
    if (object == NewObject::Switch && theme.contains(CommandId::SetKeyButton)) {
        const auto button = scene.build().assets.find(
            {ObjectKind::Button, theme.at(CommandId::SetKeyButton).number(0)});
        if (button != scene.build().assets.end())
            return keptOnScreen(scene, button->second->images.size(), middle);
    }
    const double large = theme.empty() ? 2 : 2.6;
    const double scale =
        scene.model().hasColour() ? forScreenSize(scene.model(), 1.6, 1.6, large) : 1;
    return keptOnScreen(scene, entryOf(object).size * scale, middle);
}

Result<Change> place(const Scene &scene, NewObject object, QPoint from, QPoint to,
                     std::optional<int> asset)
{
    if (!scene.model().isIn(entryOf(object).models))
        return Failure{Tr::tr("the %1 has no such object").arg(scene.model().name)};
    const auto onScreen = [screen = scene.picture().size()](QPoint point) {
        return QPoint(std::clamp(point.x(), 0, screen.width() - 1),
                      std::clamp(point.y(), 0, screen.height() - 1));
    };
    const QRect area = QRect::span(onScreen(from), onScreen(to));
    if (object == NewObject::Dial && !asset) {
        const int behind =
            colourBehind(scene, area.center(), static_cast<int>(scene.steps().size()));
        const Result<WantedPicture> ring =
            wantedDial(scene, std::min(area.width(), area.height()), behind);
        return !ring ? ring.failure()
                     : withPicture(scene, {}, *ring,
                                   [=](const Scene &now, const Objects &, int number) {
                                       return place(now, object, from, to, number);
                                   });
    }
    Result<WrittenObject> written = writeObject(scene, object, onScreen(from), onScreen(to), asset);
    if (!written)
        return written.failure();

    // What lies on a panel stays in that one's paragraph.
    const bool liesOnPanel =
        std::ranges::any_of(scene.objects(), [&area](const SceneObject &other) {
            return other.type == ObjectType::Border && other.bounds.contains(area.center());
        });
    const bool isLarge = object == NewObject::Border || written->lines.size() > 1;
    written->lines.front().startsParagraph = scene.theme().macro && isLarge && !liesOnPanel;

    const Result<Change> change = drawOnTop(scene, area, written->lines, written->assetLines);
    return andThen(andThen(change, nameNewObjects), fitFontsToBackground);
}

} // namespace edip
