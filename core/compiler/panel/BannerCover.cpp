// What a banner covers waits until that is gone, when the host draws the whole screen again.

#include "compiler/panel/PanelSurvey.h"
#include "device/ObjectTypes.h"
#include "device/Tr.h"

namespace edip {

void coverWithBanner(const PanelSource &source, const BannerPlan &banner, const Drawings &drawings,
                     PanelScreen &screen)
{
    using enum CommandId;
    const std::vector<Drawn> &drawn = drawings.all();
    const auto warn = [&](const Drawn &line, const QString &message) {
        source.reporter.setPlacedAt(source.sourceMap.at(line.ref.macro).placedAt());
        source.reporter.warnAt(Warning::UnderBanner, source.sourceOf(line.ref).location, message);
        source.reporter.setPlacedAt(nullptr);
    };
    const auto warnIfSeen = [&](const Drawn &line) {
        if (!line.extent.isEmpty() && !banner.area.contains(line.extent))
            warn(line, Tr::tr("this stands still while the banner is shown, but that does not "
                              "hide all of it"));
    };

    for (RedrawGroup &group : screen.groups) {
        group.isUnderBanner = group.region.intersects(banner.area);
        for (const Drawn &line : drawn) {
            if (group.isUnderBanner && line.followsValue() && group.region.contains(line.extent))
                warnIfSeen(line);
        }
        for (const RedrawGroup::Member &member : group.members) {
            if (member.place)
                screen.places[*member.place].isUnderBanner = group.isUnderBanner;
        }
    }
    for (ValuePlace &place : screen.places) {
        if (!place.isInGroup)
            place.isUnderBanner = drawn[place.drawn].extent.intersects(banner.area);
        if (place.isUnderBanner)
            warnIfSeen(drawn[place.drawn]);
    }

    // A key that sticks out could still be pressed, and would draw itself over the banner. One
    // that covers the whole screen draws nothing.
    for (const Drawn &line : drawn) {
        const CommandId id = line.command->id();
        if (!line.extent.intersects(banner.area))
            continue;
        if (id == StartAnimation)
            warn(line, Tr::tr("this will play through the banner"));
        const bool isKey = makesTouchArea(*line.command);
        if ((!isKey && id != TouchBargraph && id != TouchInstrument && id != TouchEditBox
             && id != ShowKeyboard)
            || banner.area.contains(line.extent)
            || line.extent.size().expandedTo(
                   source.model.size.boundedTo(source.model.size.transposed()))
                   == line.extent.size())
            continue;
        warnIfSeen(line);
        const QPoint inside = line.extent.center();
        screen.bannerCommands.append(
            isKey ? removalOf(source.model, line.variants.front().commands.value(0, *line.command),
                              line.extent)
                  : source.command(DeleteTouchAt, {inside.x(), inside.y(), 0}));
    }

    screen.bannerCommands.append(source.command(RunMacro, {banner.macro}));
    for (const CommandId style : banner.styles) {
        if (std::ranges::count(ReadOutStyles, style) == 0)
            screen.bannerCommands.append(*screen.restingStyle.find(style));
    }
}

} // namespace edip
