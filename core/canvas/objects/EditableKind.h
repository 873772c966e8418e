#pragma once

#include "canvas/ObjectLabels.h"
#include "canvas/objects/NewObjects.h"
#include "design/scene/ObjectRecogniser.h"

namespace edip {

class FieldList;

struct KindFacts {
    ObjectType type;
    QString title;
    std::vector<PaletteEntry> palette; ///< How new ones are made.
    QString nameStem;                  ///< As in Key1. Empty if new ones get no name.

    /// Its text is a value that changes. So it paints its own background, and is not translated.
    bool showsValue = false;
};

/// All that is particular to one kind of object: how it is recognised, made, resized and named, and
/// what its properties are. Each kind derives from this in a file of its own.
class EditableKind : public ObjectRecogniser
{
public:
    explicit EditableKind(KindFacts facts)
        : ObjectRecogniser(facts.type, facts.title)
        , facts(std::move(facts))
    {}

    /// Whether its size is that of a stored picture or ring, which can be made in another.
    virtual bool isScalable(const Scene & /*scene*/, const SceneObject & /*object*/) const
    {
        return false;
    }
    virtual Result<Change> resize(const Scene &scene, const SceneObject &object,
                                  const QRect &bounds) const;

    /// For a new or pasted object; empty if it needs none.
    virtual QString firstName(const Scene &scene, const SceneObject &object) const;
    virtual Result<Change> rename(const Scene &scene, const SceneObject &object,
                                  const QString &name) const;

    /// What typing on the object edits; none if it has no label.
    virtual std::optional<Label> label(const Scene &scene, const SceneObject &object) const;
    virtual Result<Change> relabel(const Scene &scene, const SceneObject &object,
                                   const Label &label) const;

    /// What else has to change when its main command becomes `changed`.
    virtual TextEdits follow(const Scene & /*scene*/, const SceneObject & /*object*/,
                             const Command & /*changed*/) const
    {
        return {};
    }

    /// The properties that several objects can be given at once.
    virtual void addLookFields(FieldList &fields) const;

    /// All that stand between its name and its position.
    virtual void addFields(FieldList &fields) const;

    const KindFacts facts;
};

using KindList = std::vector<std::unique_ptr<const EditableKind>>;

template <typename Kind>
void addKind(KindList &kinds, const KindFacts &facts)
{
    kinds.push_back(std::make_unique<Kind>(facts));
}

void addKeyKinds(KindList &kinds);
void addBargraphKind(KindList &kinds);
void addInstrumentKind(KindList &kinds);
void addEditBoxKind(KindList &kinds);
void addKeyboardKind(KindList &kinds);
void addTextKinds(KindList &kinds);
void addReadOutKind(KindList &kinds);
void addShapeKinds(KindList &kinds);
void addPictureKinds(KindList &kinds);
void addLampKind(KindList &kinds);
void addWidgetKinds(KindList &kinds);
void addPlacingKind(KindList &kinds);

const KindList &allKinds();
const EditableKind &kindOf(const SceneObject &object);

/// With all kinds of object.
Scene sceneOf(SharedDesign design, const ObjectKey &macro, int page, const SceneView &view = {});

} // namespace edip
