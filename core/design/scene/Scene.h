#pragma once

#include "design/Design.h"
#include "design/scene/Stage.h"
#include "device/ObjectTypes.h"

namespace edip {

struct SourceLine {
    QString file;
    int line = 0;

    bool operator<(const SourceLine &other) const
    {
        return std::tie(line, file) < std::tie(other.line, other.file);
    }
};

/// What an object is known by from one build to the next. LineTracking.h follows it through edits.
struct ObjectId {
    std::vector<SourceLine> lines; ///< Of the calls that led to the object, and then its own.
    int repeat = 0;                ///< Tells apart the readings of a file that is included again.

    bool operator<(const ObjectId &other) const
    {
        return std::tie(lines, repeat) < std::tie(other.lines, other.repeat);
    }
};
using ObjectIds = std::vector<ObjectId>;

/// One command as it was run.
struct Step {
    CommandRef ref;
    const CommandSource *source = nullptr;
    Command effect; ///< Of a setting: what is in force after it.
    QRect drawn;
    int end = 0; ///< The step after this one and all that it calls.
    std::optional<int> caller;

    const Command &command() const { return source->command; }
};

class ObjectRecogniser;
using ObjectKinds = std::span<const ObjectRecogniser *const>;

struct SceneObject {
    const ObjectRecogniser *kind = nullptr;
    ObjectType type = ObjectType::Key;
    int mainStep = 0;
    std::vector<int> steps; ///< In order, with the main one.
    QRect bounds;
    bool isWiped = false; ///< By clearing the display afterwards.
    QString lock;         ///< Why it cannot be edited; empty if it can.
    ObjectId id;
};

/// Objects of one scene.
using Objects = std::vector<const SceneObject *>;

ObjectIds idsOf(const Objects &objects);
QRect boundsOf(const Objects &objects);

/// A macro as the display runs it, in the state in which the display gets there.
class Scene
{
public:
    /// The design must have the macro. The canvas makes one with sceneOf(), which knows the kinds.
    Scene(SharedDesign design, const ObjectKey &macro, int page, ObjectKinds kinds);

    const Design &design() const { return *m_design; }
    const SharedDesign &sharedDesign() const { return m_design; }
    const CompileResult &build() const { return m_design->build(); }
    const Model &model() const { return m_design->model(); }
    const SourceLines &lines() const { return m_design->lines(); }
    const ProjectTheme &theme() const { return m_design->theme(); }
    const ObjectKey &macro() const { return m_macro; }
    int page() const { return m_page; }
    ObjectKinds kinds() const { return m_kinds; }

    /// With the commands of called macros.
    const std::vector<Step> &steps() const { return m_steps; }

    int endStep() const { return static_cast<int>(m_steps.size()); }
    int indexOf(const Step &step) const { return static_cast<int>(&step - m_steps.data()); }

    /// In the order in which they are drawn.
    const std::vector<SceneObject> &objects() const { return m_objects; }

    const Step &mainStep(const SceneObject &object) const { return m_steps[object.mainStep]; }

    /// The step with the object's place. Null for a keyboard that is placed elsewhere.
    const Step *placeStep(const SceneObject &object) const;

    /// The object that a command is part of; null if there is none.
    const SceneObject *objectWith(const CommandRef &ref) const;

    /// Those that are still there, each once. Any of an object's lines stands for it.
    Objects objectsWith(const ObjectIds &ids) const;

    /// Of all lines of all objects.
    ObjectIds allIds() const;

    /// In force just before a step, or at the end.
    const Command &settingBefore(int step, CommandId id) const;

    const Stage &before() const { return m_before; }
    const Raster &picture() const { return m_picture; }
    QPoint nearestOnScreen(QPoint point) const;
    const std::vector<TouchArea> &touchAreas() const { return m_touchAreas; }

    /// Empty if it has none.
    QString nameOf(const SceneObject &object) const;

    /// The object's first step with this command; null if there is none.
    const Step *stepWith(const SceneObject &object, CommandId id) const;

    /// The type, and what tells it from others: `Key StartKey "Start"`.
    QString titleOf(const SceneObject &object) const;

private:
    void identifyObjects();

    SharedDesign m_design;
    ObjectKey m_macro;
    int m_page;
    ObjectKinds m_kinds;
    Stage m_before;
    std::vector<Step> m_steps;
    std::vector<SceneObject> m_objects;
    std::map<ObjectId, std::size_t> m_objectsByLine; ///< For each of their steps.
    Raster m_picture;
    std::vector<TouchArea> m_touchAreas;
};
using SharedScene = std::shared_ptr<const Scene>;

} // namespace edip
