#include "preview/canvas/Sheet.h"

namespace edip {

void Sheet::setScene(SharedScene scene)
{
    std::vector<CommandRef> selected;
    for (const SceneObject *object : m_selection)
        selected.push_back(m_scene->mainStep(*object).ref);
    if (!scene || (m_scene && m_scene->macro() != scene->macro()))
        selected.clear();
    m_scene = std::move(scene);
    selectCommands(selected);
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

void Sheet::selectCommands(const std::vector<CommandRef> &commands)
{
    m_selection = m_scene ? m_scene->objectsWith(commands) : Objects();
    emit changed();
}

void Sheet::place(NewObject object, QPoint from, QPoint to)
{
    if (m_scene && needsChoice(*m_scene, object))
        emit choiceNeeded(object, QRect::span(from, to));
    else
        propose([=](const Scene &scene, const Objects &) {
            return edip::place(scene, object, from, to);
        });
}

} // namespace edip
