#pragma once

#include "emulator/drawing/Ink.h"
#include "emulator/drawing/Placement.h"

namespace edip {

/// What the pixel values of an image do to the screen.
struct ImageInks {
    const ImageSet *images = nullptr; ///< Null for a bare one-bit raster.
    Inks twoColours;                  ///< For an image of one bit a pixel.
    std::optional<Pixel> hole;        ///< Of a colour image: the value that gets `holeInk`.
    Ink holeInk;

    /// Leaves out what the image itself calls transparent.
    static ImageInks of(const ImageSet &images, Inks twoColours)
    {
        return {&images, twoColours, images.transparent};
    }

    bool isTwoColour() const { return !images || (images->depth == 1); }

    Ink operator()(Pixel value) const
    {
        if (isTwoColour())
            return value != 0 ? twoColours.foreground : twoColours.background;
        return value == hole ? holeInk : Ink::solid(images->colourOf(value));
    }
};

/// One ink, or a pattern that is tiled from the screen's corner so that neighbouring areas join up.
struct Brush {
    Brush(Ink ink)
        : inks{.twoColours = {ink, ink}}
    {}
    Brush(const Raster &pattern, const ImageInks &inks)
        : pattern(&pattern)
        , inks(inks)
    {}

    const Raster *pattern = nullptr;
    ImageInks inks;
};

/// Integer drawing on a raster. Everything is clipped, so any coordinates are safe.
class Painter
{
public:
    /// What is painted is added to `changedArea`, if there is one.
    explicit Painter(Raster &target, QRect *changedArea = nullptr)
        : m_target(&target)
        , m_clip(target.bounds())
        , m_changedArea(changedArea)
    {}

    Painter clippedTo(const QRect &area) const;

    void fill(const QRect &area, const Brush &brush) const;
    /// `source` may be the target, and the two places may overlap.
    void copy(const Raster &source, const QRect &area, QPoint topLeft) const;
    void copy(const QRect &area, QPoint topLeft) const { copy(*m_target, area, topLeft); }

    /// The pen's top left pixel follows the path, and no pixel is inked twice.
    void drawLine(QPoint from, QPoint to, QSize pen, const Brush &brush) const;
    void drawRectangle(const QRect &path, QSize pen, const Brush &brush) const;

    void drawImage(const Raster &image, const Placement &placement, QSize zoom,
                   const ImageInks &inks) const;

    /// For drawing routines of other files: the part of `area` that may be painted, which then
    /// counts as changed, and the cells.
    QRect claim(const QRect &area) const;
    Raster &target() const { return *m_target; }

private:
    Raster *m_target;
    QRect m_clip;
    QRect *m_changedArea;
};

void fillCells(std::span<Pixel> cells, Ink ink);

/// A copy that is turned anticlockwise.
Raster turned(const Raster &raster, Angle angle);

} // namespace edip
