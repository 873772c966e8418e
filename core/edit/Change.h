#pragma once

#include "design/scene/Scene.h"
#include "device/Tr.h"
#include "edit/LineEdits.h"
#include "formats/Files.h"

#include <functional>

namespace edip {

struct Change;

/// Works out a change for some objects of a scene, usually the selected ones.
using Gesture = std::function<Result<Change>(const Scene &, const Objects &)>;
using ObjectGesture = std::function<Result<Change>(const Scene &, const SceneObject &)>;

/// A gesture that needs the build which a change leaves, for instance to use what that has defined.
struct FollowUp {
    Gesture gesture;

    /// Without any, it is for the same objects as the gesture before it.
    std::optional<ObjectIds> objects;
};

/// What is to be done to the source. Its positions and ids are those before its edits.
struct Change {
    TextEdits edits;

    /// What the edits need in the project's folder. A file that is there already stays as it is.
    std::vector<OutputFile> files;

    /// They take their turns after the edits, and all is one undo step.
    std::vector<FollowUp> followUps;

    bool selectsNewObjects = false;
    bool keepsUnused = false; ///< Tidying removes nothing, since a paste may need it.

    /// A macro to show afterwards.
    std::optional<ObjectKey> macro;
    bool opensSource = false; ///< `macro` is for the editor, and not for the canvas.

    std::optional<SceneView> view; ///< To look at the scene with afterwards.

    void add(const TextEdits &more) { edits.insert(edits.end(), more.begin(), more.end()); }
};

Result<Change> changeOf(const Result<TextEdits> &edits);

/// Both at once, or the first failure. Their edits must not overlap.
Result<Change> together(Result<Change> first, const Result<Change> &second);

Result<Change> andThen(Result<Change> change, Gesture followUp,
                       const std::optional<ObjectIds> &objects = {});

// A function as a gesture. It is called with the scene, then with the objects, with the one object
// or with none of them, and then with `arguments`. One for an object does nothing to none, or to
// several.

template <typename Function, typename... Arguments>
Gesture forObjects(Function function, Arguments... arguments)
{
    return [=](const Scene &scene, const Objects &objects) -> Result<Change> {
        return function(scene, objects, arguments...);
    };
}

template <typename Function, typename... Arguments>
Gesture forObject(Function function, Arguments... arguments)
{
    return [=](const Scene &scene, const Objects &objects) -> Result<Change> {
        return objects.size() == 1 ? function(scene, *objects.front(), arguments...) : Change{};
    };
}

template <typename Function, typename... Arguments>
Gesture forScene(Function function, Arguments... arguments)
{
    return [=](const Scene &scene, const Objects &) -> Result<Change> {
        return function(scene, arguments...);
    };
}

/// Makes a gesture for each object in turn, so that each finds what the one before has added.
Change forEach(const Objects &objects, const ObjectGesture &gesture);

/// Fails, with the reason, if one of them is locked.
Status checkUnlocked(const Scene &scene, const Objects &objects);
Status checkUnlocked(const Design &design, const CommandRef &command);

} // namespace edip
