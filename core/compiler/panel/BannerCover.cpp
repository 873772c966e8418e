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

    // What it covers loses its touch area, but for the one that closes a drop-down.
    for (const Drawn &line : drawn) {
        const CommandId id = line.command->id();
        const QRect covered = line.extent & banner.area;
        if (id == StartAnimation && !covered.isEmpty())
            warn(line, Tr::tr("this will play through the banner"));
        const bool isTouchable = makesTouchArea(*line.command) || id == TouchBargraph
                                 || id == TouchInstrument || id == TouchEditBox
                                 || id == ShowKeyboard;
        const bool isInPopup = source.sourceMap.at(line.ref.macro).isPopup();
        const bool closesDropDown = isInPopup && source.sourceOf(line.ref).isMade
                                    && line.extent.topLeft().isNull()
                                    && line.extent.contains(banner.area);
        if (!isTouchable || covered.isEmpty() || closesDropDown)
            continue;
        if (isInPopup)
            warn(line, Tr::tr("this is dead while the banner is shown, so the user may not get "
                              "out of its pop-up"));
        else
            warnIfSeen(line);
        screen.bannerCommands.append(
            source.command(DeleteTouchAt, {covered.center().x(), covered.center().y(), 0}));
    }

    screen.bannerCommands.append(source.command(RunMacro, {banner.macro}));
}

} // namespace edip
