#include "emulator/drawing/Placement.h"

namespace edip {
namespace {

QPoint turned(QPoint point, Angle angle)
{
    switch (angle) {
    case Angle::Upright: return point;
    case Angle::Quarter: return {point.y(), -point.x()};
    case Angle::Half: return -point;
    case Angle::ThreeQuarters: return {-point.y(), point.x()};
    }
    return point;
}

} // namespace

Placement Placement::covering(const QRect &area, Angle angle)
{
    switch (angle) {
    case Angle::Upright: return {area.topLeft(), angle};
    case Angle::Quarter: return {area.bottomLeft(), angle};
    case Angle::Half: return {area.bottomRight(), angle};
    case Angle::ThreeQuarters: return {area.topRight(), angle};
    }
    return {};
}

QPoint Placement::map(QPoint point) const
{
    return origin + turned(point, angle);
}

QRect Placement::map(const QRect &rectangle) const
{
    if (rectangle.isEmpty())
        return {};
    return QRect::span(map(rectangle.topLeft()), map(rectangle.bottomRight()));
}

QPoint Placement::unmap(QPoint point) const
{
    return turned(point - origin, static_cast<Angle>((4 - static_cast<int>(angle)) % 4));
}

QSize turned(QSize size, Angle angle)
{
    return angle == Angle::Quarter || angle == Angle::ThreeQuarters ? size.transposed() : size;
}

} // namespace edip
