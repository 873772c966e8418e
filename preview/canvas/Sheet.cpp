#include "preview/canvas/Sheet.h"

#include "edit/LineTracking.h"

namespace edip {

void Sheet::setScene(SharedScene scene)
{
    const bool staysOnMacro = scene && m_scene && m_scene->macro() == scene->macro();
    const ObjectIds selected =
        staysOnMacro ? idsAfter(idsOf(m_selection), m_scene->lines(), scene->lines()) : ObjectIds();
    m_scene = std::move(scene);
    restoreSelection(selected);
}

bool Sheet::isSelected(const SceneObject &object) const
{
    return std::ranges::count(m_selection, &object) > 0;
}

void Sheet::select(const Objects &objects)
{
    m_selection = objects;
    emit changed();
    if (!objects.empty())
        emit objectChosen(*objects.back());
}

void Sheet::restoreSelection(const ObjectIds &ids)
{
    m_selection = m_scene ? m_scene->objectsWith(ids) : Objects();
    emit changed();
}

void Sheet::place(NewObject object, QPoint from, QPoint to)
{
    if (m_scene && needsChoice(*m_scene, object))
        emit choiceNeeded(object, QRect::span(from, to));
    else
        propose(forScene(edip::place, object, from, to, std::nullopt));
}

} // namespace edip
