#pragma once

#include "edit/Change.h"

namespace edip {

/// What follows the number in a `Picture:` or `Instrument:` line, as source.
struct PictureLine {
    QStringList files;
    QStringList size;
    QStringList colours; ///< A picture has them only after both sides of its size.

    QString arguments() const;

    /// Of the icon set; empty if it shows any other file.
    QString icon() const;

    /// Letter case counts only in the names of files.
    bool operator==(const PictureLine &other) const;
};

/// As a source names a file of the project: <icons\home.svg>.
QString argumentFor(QString path);

/// None for a line that is not the project's own.
std::optional<PictureLine> pictureLineOf(const SourceLines &lines, const ObjectKey &picture);

/// A stored object that a gesture needs.
struct WantedPicture {
    ObjectKind kind = ObjectKind::Picture;
    PictureLine line;
    QString name;                  ///< For its constant, if it is new.
    std::vector<OutputFile> files; ///< With paths from the project's folder.
};

using PictureUse = std::function<Result<Change>(const Scene &, const Objects &, int number)>;

/// Gives `use` the number of a stored object with that line, and adds one if there is none.
Result<Change> withPicture(const Scene &scene, const Objects &objects,
                           const Result<WantedPicture> &wanted, const PictureUse &use);

/// The argument by which a command names a picture or an instrument, and what it names.
struct ShownPicture {
    const Step *step = nullptr;
    int argument = 0;
    ObjectKey key;
};

std::optional<ShownPicture> pictureOf(const Scene &scene, const SceneObject &object);
std::optional<PictureLine> pictureLineOf(const Scene &scene, const SceneObject &object);

/// For the selected object alone: its line changes if nothing else shows it, and is copied if
/// something does.
Result<Change> changePicture(const Scene &scene, const SceneObject &object,
                             const WantedPicture &wanted);

} // namespace edip
