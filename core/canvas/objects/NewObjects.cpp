#include "canvas/objects/NewObjects.h"

#include "canvas/Names.h"
#include "canvas/drafts/MacroDraft.h"
#include "canvas/objects/ObjectWriter.h"
#include "canvas/screens/Screens.h"
#include "canvas/themes/SmoothFonts.h"

namespace edip {
namespace {

const PaletteEntry &entryOf(NewObject object)
{
    return *std::ranges::find(paletteEntries(), object, &PaletteEntry::object);
}

} // namespace

QString titleOf(PaletteGroup group)
{
    switch (group) {
    case PaletteGroup::Controls: return Tr::tr("Controls", "heading in the palette");
    case PaletteGroup::Values: return Tr::tr("Values");
    case PaletteGroup::Widgets: return Tr::tr("Widgets");
    case PaletteGroup::Texts: return Tr::tr("Texts");
    case PaletteGroup::Shapes: return Tr::tr("Shapes");
    case PaletteGroup::Pictures: return Tr::tr("Pictures");
    case PaletteGroup::Input: return Tr::tr("Input", "heading in the palette");
    }
    return {};
}

const std::vector<PaletteEntry> &paletteEntries()
{
    static const std::vector<PaletteEntry> entries = [] {
        const QString bar = Tr::tr("Navigation bar");
        std::vector<PaletteEntry> all = {{NewObject::NavigationBar,
                                          PaletteGroup::Controls,
                                          "navigationBar",
                                          bar,
                                          AllModels,
                                          {240, 20}}};
        for (const auto &kind : allKinds())
            std::ranges::copy(kind->facts.palette, std::back_inserter(all));
        std::ranges::sort(all, {}, &PaletteEntry::object);
        return all;
    }();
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
    const PaletteEntry &entry = entryOf(object);
    return !entry.write || (entry.needsChoice && entry.needsChoice(scene));
}

QRect usualArea(const Scene &scene, NewObject object, QPoint middle)
{
    const PaletteEntry &entry = entryOf(object);
    if (const int height = scene.picture().size().height(); object == NewObject::Banner)
        middle.setY(middle.y() > height * 2 / 3 ? height : 0); // So pop-ups have the most room.
    if (const std::optional<QSize> own = entry.ownSize ? entry.ownSize(scene) : std::nullopt)
        return keptOnScreen(scene, *own, middle);
    const double large = scene.theme().styles.empty() ? 2 : 2.6;
    const double scale =
        scene.model().hasColour() ? forScreenSize(scene.model(), 1.6, 1.6, large) : 1;
    return keptOnScreen(scene, entry.size * scale, middle);
}

Result<Change> place(const Scene &scene, NewObject object, QPoint from, QPoint to,
                     std::optional<int> asset)
{
    const PaletteEntry &entry = entryOf(object);
    if (!entry.write)
        return Failure{Tr::tr("this needs a choice first")};
    if (!scene.model().isIn(entry.models))
        return Failure{Tr::tr("the %1 has no such object").arg(scene.model().name)};
    from = scene.nearestOnScreen(from);
    to = scene.nearestOnScreen(to);
    QRect area = QRect::span(from, to);
    if (entry.group == PaletteGroup::Widgets) {
        // One that is drawn far too small gets its usual size.
        const QSize usual = usualArea(scene, object, {}).size();
        const QSize size(area.width() < usual.width() / 3 ? usual.width() : area.width(),
                         area.height() < usual.height() / 3 ? usual.height() : area.height());
        area = keptOnScreen(scene, size, QRect(area.topLeft(), size).center());
        from = area.topLeft();
        to = area.bottomRight();
    }
    if (entry.ownPicture && !asset) {
        return withPicture(scene, {}, entry.ownPicture(scene, area),
                           [=](const Scene &now, const Objects &, int number) {
                               return place(now, object, from, to, number);
                           });
    }
    ObjectWriter writer(scene, from, to, asset);
    entry.write(writer);
    Result<std::vector<PortableLine>> lines = writer.lines();
    if (!lines)
        return lines.failure();

    if (entry.startsScreen) {
        const Result<Change> screen = addScreenWith(scene.design(), entry.name, writer);
        return andThen(screen, entry.finish, ObjectIds());
    }

    // What lies on a panel stays in that one's paragraph.
    const bool liesOnPanel =
        std::ranges::any_of(scene.objects(), [&area](const SceneObject &other) {
            return other.type == ObjectType::Border && other.bounds.contains(area.center());
        });
    const bool isLarge = object == NewObject::Border || lines->size() > 1;
    lines->front().startsParagraph = scene.theme().macro && isLarge && !liesOnPanel;

    Result<Change> change = together(drawOnTop(scene, area, lines, writer.assetLines),
                                     declareValues(scene, writer.values));
    if (entry.finish)
        change = andThen(change, entry.finish);
    return andThen(andThen(change, nameNewObjects), fitFontsToBackground);
}

} // namespace edip
