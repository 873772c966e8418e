#include "preview/canvas/Sheet.h"

#include "canvas/pictures/Pictures.h"
#include "edit/LineTracking.h"

namespace edip {

void Sheet::setScene(SharedScene scene)
{
    const bool staysOnMacro = scene && m_scene && m_scene->macro() == scene->macro();
    const ObjectIds selected =
        staysOnMacro ? idsAfter(idsOf(m_selection), m_scene->lines(), scene->lines()) : ObjectIds();
    for (auto &[aside, ids] : m_aside)
        ids = staysOnMacro ? idsAfter(ids, m_scene->lines(), scene->lines()) : ObjectIds();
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
    std::erase_if(m_selection,
                  [this](const SceneObject *each) { return !m_scene->isInReach(*each); });
    emit changed();
}

void Sheet::reach(const SceneObject &object)
{
    const ObjectId id = object.id;
    if (!m_scene->isInReach(object))
        emit viewWanted(m_scene->viewInto(object.placing));
    if (m_scene)
        select(m_scene->objectsWith({id}));
}

void Sheet::open(const SceneObject *placing)
{
    if (placing)
        emit viewWanted(m_scene->viewInto(placing->mainStep));
    else if (const std::optional<int> opened = m_scene->openedPlacing())
        reach(*std::ranges::find(m_scene->objects(), *opened, &SceneObject::mainStep));
}

Objects Sheet::objects(Aside aside) const
{
    return m_scene && m_aside.contains(aside) ? m_scene->objectsWith(m_aside.at(aside)) : Objects();
}

void Sheet::putAside(const SceneObject &object, Aside aside, bool isSo)
{
    Objects all = objects(aside);
    std::erase(all, &object);
    if (isSo) {
        all.push_back(&object);
        std::erase(m_selection, &object);
    }
    m_aside[aside] = idsOf(all);
    emit asideChanged();
    emit changed();
}

Objects Sheet::outOfReach() const
{
    Objects all = objects(Aside::Hidden);
    std::ranges::copy(objects(Aside::Locked), std::back_inserter(all));
    return all;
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
