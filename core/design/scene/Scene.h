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

    /// The statements that say more about it: its conditions with their EndIf, a ColourBy or
    /// PictureBy, an OnPress, a Caption and a Confirm.
    std::vector<int> attached;

    /// The `Place:` step whose part has it; none for what the screen draws itself.
    std::optional<int> placing;

    QRect bounds;
    bool isWiped = false; ///< By clearing the display afterwards.
    QString lock;         ///< Why it cannot be edited; empty if it can.
    ObjectId id;

    /// Its own and the attached ones, in order.
    std::vector<int> allSteps() const;
};

/// Objects of one scene.
using Objects = std::vector<const SceneObject *>;

ObjectIds idsOf(const Objects &objects);
QRect boundsOf(const Objects &objects);

/// How the designer looks at a macro. None of this is in the source.
struct SceneView {
    /// The placing whose part is being edited: which `Place:` of the screen, which of that part,
    /// and so on, each from 0.
    std::vector<int> opened;
    ShownStates states;

    bool operator==(const SceneView &) const = default;
};

/// A macro as the display runs it, in the state in which the display gets there.
class Scene
{
public:
    /// The design must have the macro. The canvas makes one with sceneOf(), which knows the kinds.
    Scene(SharedDesign design, const ObjectKey &macro, int page, ObjectKinds kinds,
          SceneView view = {});

    const Design &design() const { return *m_design; }
    const SharedDesign &sharedDesign() const { return m_design; }
    const CompileResult &build() const { return m_design->build(); }
    const Model &model() const { return m_design->model(); }
    const SourceLines &lines() const { return m_design->lines(); }
    const ProjectTheme &theme() const { return m_design->theme(); }
    const ObjectKey &macro() const { return m_macro; }
    int page() const { return m_page; }
    ObjectKinds kinds() const { return m_kinds; }

    /// It names no more placings than there are.
    const SceneView &view() const { return m_view; }

    /// The `Place:` step of the part that is being edited.
    const std::optional<int> &openedPlacing() const { return m_opened; }

    /// That placing, or else the macro. New objects go there.
    ObjectKey target() const
    {
        return m_opened ? m_steps[*m_opened].command().calledMacro() : m_macro;
    }

    /// Whether it can be selected. Of any other placing there is only the whole.
    bool isInReach(const SceneObject &object) const { return object.placing == m_opened; }

    /// The innermost `Place:` step that a step comes from.
    std::optional<int> placingOf(int step) const;

    /// The view in which this `Place:` step is opened, or with none the screen's.
    SceneView viewInto(std::optional<int> placing) const;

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

    /// The object's first step with this command, also an attached one; null if there is none.
    const Step *stepWith(const SceneObject &object, CommandId id) const;

    /// The one with its codes: its OnPress if it has one, and else the main one.
    const Step &keyStep(const SceneObject &object) const;

    /// The type, and what tells it from others: `Key StartKey "Start"`.
    QString titleOf(const SceneObject &object) const;

private:
    void identifyObjects();
    void findOpenedPlacing();

    SharedDesign m_design;
    ObjectKey m_macro;
    int m_page;
    ObjectKinds m_kinds;
    SceneView m_view;
    std::optional<int> m_opened;
    Stage m_before;
    std::vector<Step> m_steps;
    std::vector<SceneObject> m_objects;
    std::map<ObjectId, std::size_t> m_objectsByLine; ///< For each of their steps.
    Raster m_picture;
    std::vector<TouchArea> m_touchAreas;
};
using SharedScene = std::shared_ptr<const Scene>;

} // namespace edip
