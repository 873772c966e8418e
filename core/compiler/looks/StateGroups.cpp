#include "compiler/looks/StateGroups.h"

namespace edip {
namespace {

/// `area` may have round corners.
bool liesWithin(const QRect &region, const QRect &area, const QRect &extent)
{
    constexpr int Corner = 8;
    return area == extent ? area.contains(region)
                          : area.contains(region)
                                && (extent.adjusted(Corner, 0, -Corner, 0).contains(region)
                                    || extent.adjusted(0, Corner, 0, -Corner).contains(region));
}

/// Returns whether it has got a member.
bool grow(const Model &model, const std::vector<Drawn> &drawn, DrawnGroup &group)
{
    const std::size_t before = group.members.size();
    bool erases = !model.hasColour(); // Its texts and pictures are combined with what is there.
    for (const std::size_t member : group.members) {
        group.region |= drawn[member].extent;
        erases = erases || drawn[member].changesShape;
    }
    const std::size_t first = *group.members.begin();
    for (std::size_t i = first + 1; i < drawn.size(); ++i) {
        if (touches(drawn[i], group.region))
            group.members.insert(i);
    }
    for (std::size_t i = first; erases && i-- > 0;) {
        const Drawn &below = drawn[i];
        if (!touches(below, group.region))
            continue;
        if (below.usualFill != 0 && !below.followsValue()
            && liesWithin(group.region, below.plain, below.extent))
            group.ground = below.usualFill;
        else
            group.members.insert(i);
        break;
    }
    return group.members.size() > before;
}

} // namespace

bool touches(const Drawn &line, const QRect &region)
{
    return line.extent.intersects(region) && !liesWithin(region, line.hollow, line.extent);
}

std::vector<DrawnGroup> groupsOf(const Model &model, const std::vector<Drawn> &drawn,
                                 const std::vector<std::size_t> &starts)
{
    std::vector<DrawnGroup> groups;
    const auto groupWith = [&groups](std::size_t line) {
        return std::ranges::find_if(
            groups, [line](const DrawnGroup &each) { return each.members.contains(line); });
    };
    for (const std::size_t start : starts) {
        if (groupWith(start) != groups.end())
            continue;
        DrawnGroup group{{start}};
        while (grow(model, drawn, group)) {
            for (const std::size_t member : std::set(group.members)) {
                if (const auto other = groupWith(member); other != groups.end()) {
                    group.members.merge(other->members);
                    groups.erase(other);
                }
            }
        }
        groups.push_back(std::move(group));
    }
    return groups;
}

} // namespace edip
