#pragma once

#include "canvas/themes/Themes.h"
#include "edit/Declarations.h"

namespace edip {

/// A palette entry, or any colour, for which one is to be found.
struct PickedColour {
    std::optional<int> entry;
    QRgb rgb = 0;
};

using ColourUse = std::function<Result<Change>(const Scene &, const Objects &, int entry)>;

/// Gives `use` an entry with that colour, and defines a free one if there is none. Entries that
/// were defined in this way go again once nothing uses them.
Result<Change> withColour(const Scene &scene, const Objects &objects, const PickedColour &colour,
                          const ColourUse &use);

/// Without a theme, what the text or the screen has stands in.
int entryOfRole(const Scene &scene, ColourRole role);

/// How many entries are still free for that.
int freeColourCount(const CompileResult &build);

/// The colour of an entry as source, by its constant if that is defined at this place.
QString rgbSource(const SourceLines &lines, int entry, ReadingPosition readAt);

/// The other way round: the entry that `source` names, or else the nearest to its value.
int entryOfColour(const CompileResult &build, const QString &source, QRgb value);

/// The entry that an object is filled with; none if it lets through what is behind it.
std::optional<int> fillOf(const Scene &scene, const SceneObject &object);

/// The entry that is seen at a point before a step: that of a panel there, else the screen's.
int colourBehind(const Scene &scene, QPoint point, int step);

/// A colour, and how the line of a font or a picture spells it.
struct RgbSource {
    QString source;
    QRgb rgb = 0;

    bool operator==(const RgbSource &other) const
    {
        return rgb == other.rgb && isSameName(source, other.source);
    }
};

RgbSource rgbOfEntry(const Scene &scene, int entry, ReadingPosition readAt);

/// What the soft edges of the object's text or icon are seen against; of a background picture, the
/// mean colour there.
RgbSource groundOf(const Scene &scene, const SceneObject &object, ReadingPosition readAt);

/// The same for an area, before a step.
RgbSource groundAt(const Scene &scene, const QRect &area, int step, ReadingPosition readAt);

/// Whether it changes with the theme.
bool followsTheme(const ProjectTheme &theme, const RgbSource &colour);

/// Whether edges that are made for one look right on the other, and will in any theme.
bool areAlikeGrounds(const ProjectTheme &theme, const RgbSource &one, const RgbSource &other);

} // namespace edip
