#pragma once

#include "design/scene/Scene.h"

namespace edip {

/// Where a point lies on an object. Inside an outline, whatever else is there comes first.
enum class Hit { Miss, Inside, OnInk };

/// What a Scene has to know about one kind of object. The kinds themselves are in canvas/objects.
class ObjectRecogniser
{
public:
    ObjectRecogniser(ObjectType type, QString title)
        : type(type)
        , title(std::move(title))
    {}
    virtual ~ObjectRecogniser() = default;

    /// Whether a command that would start another kind of object starts this one.
    virtual bool takesOver(const CommandSource & /*source*/) const { return false; }

    /// How many of the objects that its macro draws just `before` it belong to it.
    virtual std::size_t layersBelow(const Scene & /*scene*/, const SceneObject & /*object*/,
                                    std::span<const SceneObject> /*before*/) const
    {
        return 0;
    }

    /// Whether the object that its macro draws next belongs to it.
    virtual bool hasLayerAbove(const Scene & /*scene*/, const SceneObject & /*object*/,
                               const SceneObject & /*next*/) const
    {
        return false;
    }

    // See Scene.
    virtual const Step *placeStep(const Scene &scene, const SceneObject &object) const;
    virtual QString nameOf(const Scene &scene, const SceneObject &object) const;

    /// Thin ink counts within `tolerance` pixels.
    virtual Hit hitAt(const Scene &scene, const SceneObject &object, QPoint point,
                      int tolerance) const;

    const ObjectType type;
    const QString title;
};

/// Groups the steps of a scene into objects. A command that runs twice makes one object.
std::vector<SceneObject> findObjects(const Scene &scene);

} // namespace edip
