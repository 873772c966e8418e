#pragma once

#include "instrument/InstrumentDesign.h"

#include <QFont>
#include <QPainterPath>

namespace edip {

/// Where a design's dial lies in its picture.
struct DialShape {
    QPointF pivot;
    double radius = 0;
    double startAngle = 0;
    double sweep = 0;
    QPainterPath face;

    bool isRound() const { return sweep > 200; }

    /// `share` runs along the scale, and `reach` from the pivot to the rim.
    QPointF pointAt(double share, double reach) const
    {
        return pivot + QLineF::fromPolar(reach * radius, 90 - startAngle - share * sweep).p2();
    }
};

struct DialText {
    QString text;
    QFont font;
    QPointF start; ///< Of its base line.
    QRectF ink;
};

/// The labels of the scale and the caption: whole, on the face, and clear of the marks and of each
/// other. They get smaller than the design says where that takes it. Labels that still collide are
/// thinned out, and a text that is wider than the picture is shortened.
std::vector<DialText> layOutDialTexts(const InstrumentDesign &design, const DialShape &shape);

} // namespace edip
