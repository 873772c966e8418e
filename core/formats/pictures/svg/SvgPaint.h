#pragma once

#include "formats/pictures/svg/SvgShape.h"

namespace edip {

/// A colour or a gradient, as it is written into an SvgCoat.
struct SvgPaint {
    QString value;    ///< Of the attribute `fill` or `stroke`.
    QString gradient; ///< The element that this refers to, if any.
    double opacity = 1;
};

/// `property` is "fill" or "stroke", and `box` lies around the shape. None if nothing is painted.
std::optional<SvgPaint> svgPaintOf(const SvgDocument &document, const SvgStyle &style,
                                   const QString &property, const SvgSpace &space,
                                   const QRectF &box);

/// With all the digits that it takes to read it back.
QString numberText(double number);

/// Each with a blank before it.
QString numberAttributes(std::initializer_list<std::pair<const char *, double>> attributes);

} // namespace edip
