#pragma once

#include "canvas/objects/NewObjects.h"

#include <QObject>

namespace edip {

/// Where the corners of a new object come from.
enum class Sizing {
    Usual, ///< The user has only clicked or dropped it.
    Drawn,
};

/// The scene on the canvas and what is selected in it, shared by all its views. They change the
/// source only by proposing gestures.
class Sheet : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    /// Null while there is nothing to show.
    const SharedScene &scene() const { return m_scene; }

    /// Of the selection, what still exists stays.
    void setScene(SharedScene scene);

    /// In the order in which they were selected.
    const Objects &selection() const { return m_selection; }
    bool isSelected(const SceneObject &object) const;
    void select(const Objects &objects);
    void restoreSelection(const ObjectIds &ids);

    /// Opens the placing that has the object, or the screen if none has, and selects it there.
    void reach(const SceneObject &object);

    /// Opens a placing for editing its part, or with null closes the one that is open.
    void open(const SceneObject *placing);

    /// What the designer has put aside, on the canvas alone and until another screen is shown.
    enum class Aside { Hidden, Locked };
    Objects objects(Aside aside) const;
    void putAside(const SceneObject &object, Aside aside, bool isSo);

    /// Those that the mouse passes through: the hidden and the locked ones.
    Objects outOfReach() const;

    void propose(const Gesture &gesture) { emit proposed(gesture); }

    /// Proposes a new object between two corners, unless the user has to choose something first.
    void place(NewObject object, QPoint from, QPoint to, Sizing sizing = Sizing::Usual);

signals:
    /// The scene or the selection.
    void changed();

    /// By select(), which is for the user's own choice.
    void objectChosen(const edip::SceneObject &object);

    void viewWanted(const edip::SceneView &view); ///< The scene is to follow at once.
    void asideChanged();
    void proposed(const edip::Gesture &gesture);
    void choiceNeeded(edip::NewObject object, const QRect &area, edip::Sizing sizing);

private:
    SharedScene m_scene;
    Objects m_selection;
    std::map<Aside, ObjectIds> m_aside;
};

} // namespace edip
