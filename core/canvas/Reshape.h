#pragma once

#include "edit/Change.h"

namespace edip {

/// New coordinates for some objects. It can be seen at once, and then be written.
class Reshape
{
public:
    explicit Reshape(const Scene &scene)
        : m_scene(&scene)
    {}

    /// As much of `delta` as keeps their coordinates on the screen.
    QPoint allowedMove(const Objects &objects, QPoint delta) const;

    void move(const SceneObject &object, QPoint delta);

    /// Does nothing to an object whose size is that of its text or picture.
    void resize(const SceneObject &object, const QRect &bounds);

    /// `point` counts as in pointsOf().
    void movePoint(const SceneObject &line, int point, QPoint position);

    /// `x` names the point's first parameter.
    void setPoint(const Step &step, const char *x, QPoint position);

    Raster picture(const Objects &hidden = {}) const;
    Result<Change> change() const;

private:
    void set(const Step &step, int argument, int value);

    const Scene *m_scene;
    std::map<const CommandSource *, Command> m_commands;
    Objects m_objects;
};

/// Shortens `shift` if it would take this argument, being a coordinate, further off the screen.
void limitShift(QPoint &shift, const Command &command, int argument, QSize screen);

bool isResizable(const Scene &scene, const SceneObject &object);

/// The largest rectangle of the object's proportions that a drag of these edges to `bounds` means.
QRect inProportion(const QRect &old, const QRect &bounds, Qt::Edges edges);

/// The ends and corners of a line; none for other objects.
QList<QPoint> pointsOf(const Scene &scene, const SceneObject &object);

enum class Arrangement {
    AlignLeft,
    AlignCentre,
    AlignRight,
    AlignTop,
    AlignMiddle,
    AlignBottom,
    SpreadAcross,
    SpreadDown,
    SameWidth,
    SameHeight,
};

/// One object alone aligns to the screen. The first gives its size to the others.
Result<Change> arrange(const Scene &scene, const Objects &objects, Arrangement arrangement);

Result<Change> moveBy(const Scene &scene, const Objects &objects, QPoint delta);

} // namespace edip
