#include "preview/canvas/Sheet.h"

#include "canvas/pictures/Pictures.h"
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

void Sheet::place(NewObject object, QPoint from, QPoint to, Sizing sizing)
{
    const QRect area = QRect::span(from, to);
    constexpr int LeastSide = 8; // Less is a click that has slipped.
    if (std::min(area.width(), area.height()) < LeastSide)
        sizing = Sizing::Usual;
    if (m_scene && needsChoice(*m_scene, object)) {
        emit choiceNeeded(object, area, sizing);
        return;
    }
    const bool fillsArea = object == NewObject::Picture && sizing == Sizing::Drawn;
    propose([=](const Scene &scene, const Objects &) {
        const Result<Change> change = edip::place(scene, object, from, to);
        return fillsArea ? andThen(change, forObject(fitPictureInto, area)) : change;
    });
}

} // namespace edip
