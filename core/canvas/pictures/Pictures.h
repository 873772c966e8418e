#pragma once

#include "canvas/pictures/PictureLines.h"
#include "canvas/themes/Colours.h"

namespace edip {

// A file from outside the project's folder is copied into it.

/// With its middle at a point; an animation if it has several frames. One that is larger than the
/// screen gets half its size.
Result<Change> placeFile(const Scene &scene, const QString &path, QPoint middle);

/// In the middle of the box, and as large as fits into it. An animation keeps its own size.
Result<Change> placeFileInBox(const Scene &scene, const QString &path, const QRect &box);

/// The same for a picture that is on the screen. One from the stock library stays as it is.
Result<Change> fitPictureInto(const Scene &scene, const SceneObject &picture, const QRect &box);

/// In place of the selected picture's, at its width.
Result<Change> setPictureFile(const Scene &scene, const SceneObject &picture, const QString &path);

/// `ink` is a palette entry. The colours are of no account on the eDIP240.
WantedPicture wantedIcon(const Scene &scene, const QString &icon, int side, int ink,
                         const RgbSource &ground);

/// In the accent colour, as large as fits into the area.
Result<Change> placeIcon(const Scene &scene, const QString &icon, const QRect &area);

/// Of an icon or a key; empty if it shows none of the icon set.
QString iconOf(const Scene &scene, const SceneObject &object);

// Of a selected icon by itself. An empty name deletes it.
Result<Change> setIcon(const Scene &scene, const SceneObject &object, const QString &icon);
std::optional<int> iconColourOf(const Scene &scene, const SceneObject &object);
Result<Change> setIconColour(const Scene &scene, const SceneObject &object, int entry);

/// The picture that fills the screen right after it is cleared; null if there is none.
const SceneObject *backgroundPictureOf(const Scene &scene);

/// It covers the screen, and loses what stands over. An empty path takes it away.
Result<Change> setBackgroundPicture(const Scene &scene, const QString &path);

/// The entry that the scene's own macro clears the screen with; none if it does not.
std::optional<int> backgroundColourOf(const Scene &scene);
Result<Change> setBackgroundColour(const Scene &scene, int entry);

} // namespace edip
