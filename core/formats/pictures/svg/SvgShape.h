#pragma once

#include "formats/pictures/svg/SvgStyle.h"

#include <QTransform>

class QPainter;

namespace edip {

/// Where an element is drawn.
struct SvgSpace {
    QTransform toPixels;
    QSizeF viewport; ///< What percentages refer to.

    /// What a percentage refers to that goes in no particular direction.
    double diagonal() const;
};

/// The fill or the stroke of one shape, as a tiny SVG of its own. That has plain numbers and
/// colours, and inherits nothing, so every version of Qt Svg reads it alike.
struct SvgCoat {
    QByteArray file;
    double opacity = 1;

    /// In the painter's coordinates, and with its opacity.
    void paint(QPainter &painter) const;

    /// Fails for a damaged path.
    Result<QRectF> bounds() const;
};

struct SvgShape {
    QRectF box; ///< Around its outline.
    std::vector<SvgCoat> coats;
};

enum class ShapeUse { Drawing, Clipping };

bool isSvgShape(const SvgElement &element);

Result<SvgShape> svgShapeOf(const SvgDocument &document, const SvgStyle &style,
                            const SvgSpace &space, ShapeUse use);

/// An opaque rectangle.
SvgCoat coatOfRectangle(const QRectF &area);

} // namespace edip
