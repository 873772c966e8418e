#pragma once

#include <QRect>

namespace edip {

/// Anticlockwise. The values are those of `#ZW`.
enum class Angle { Upright, Quarter, Half, ThreeQuarters };

/// Where an upright drawing lands on the screen: its (0, 0) at `origin`, turned around that pixel.
struct Placement {
    QPoint origin;
    Angle angle = Angle::Upright;

    /// The placement that makes a turned drawing of the right size cover `area`.
    static Placement covering(const QRect &area, Angle angle);

    QPoint map(QPoint point) const;
    QRect map(const QRect &rectangle) const;
    QPoint unmap(QPoint point) const;

    /// The same, for a drawing whose (0, 0) lies at `point` of this one.
    Placement movedTo(QPoint point) const { return {map(point), angle}; }
};

QSize turned(QSize size, Angle angle);

} // namespace edip
