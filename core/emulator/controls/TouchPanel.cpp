#include "emulator/controls/TouchPanel.h"

#include <algorithm>

namespace edip {

TouchArea *TouchPanel::add(TouchArea area)
{
    removeIf([&area](const TouchArea &other) { return other.area == area.area; });
    if (std::ssize(m_areas) >= m_capacity)
        return nullptr;
    area.id = ++m_lastId;
    return &m_areas.emplace_back(std::move(area));
}

template <typename Predicate>
TouchArea *TouchPanel::findNewest(Predicate predicate)
{
    const auto found = std::find_if(m_areas.rbegin(), m_areas.rend(), predicate);
    return found == m_areas.rend() ? nullptr : &*found;
}

TouchArea *TouchPanel::findById(int id)
{
    return findNewest([id](const TouchArea &each) { return each.id == id; });
}

TouchArea *TouchPanel::findByCode(int code, TouchKind preferred)
{
    TouchArea *found = findNewest(
        [=](const TouchArea &each) { return each.kind == preferred && each.hasCode(code); });
    return found ? found : findNewest([code](const TouchArea &each) { return each.hasCode(code); });
}

const TouchArea *TouchPanel::findAt(QPoint point) const
{
    const auto found =
        std::find_if(m_areas.rbegin(), m_areas.rend(),
                     [point](const TouchArea &each) { return each.area.contains(point); });
    return found == m_areas.rend() ? nullptr : &*found;
}

} // namespace edip
