#include "instrument/RingDial.h"

#include "instrument/DialFile.h"

#include <QPainter>

namespace edip {

Result<QByteArray> makeRingFile(int side)
{
    constexpr int HalfSweep = 135;
    constexpr int Positions = 41;
    const double thickness = side / 13.0;
    const double knob = 0.95 * thickness;
    const QRectF ring = QRectF(0, 0, side, side).adjusted(knob + 1, knob + 1, -knob - 1, -knob - 1);
    const auto paint = [&](std::optional<int> position) {
        QImage image(side, side, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        const auto drawArc = [&](QColor colour, double degrees) {
            constexpr int Sixteenths = 16;
            painter.setPen(QPen(colour, thickness, Qt::SolidLine, Qt::RoundCap));
            painter.drawArc(ring, (90 + HalfSweep) * Sixteenths, -qRound(degrees * Sixteenths));
        };
        drawArc(Qt::red, 2 * HalfSweep);
        if (position) {
            const double degrees = 2.0 * HalfSweep * *position / (Positions - 1);
            drawArc(Qt::black, degrees);
            const QPointF middle =
                ring.center() + QLineF::fromPolar(ring.width() / 2, 90 + HalfSweep - degrees).p2();
            painter.setPen(Qt::NoPen);
            for (const auto &[colour, radius] :
                 {std::pair(Qt::black, knob), std::pair(Qt::white, knob / 2)}) {
                painter.setBrush(colour);
                painter.drawEllipse(middle, radius, radius);
            }
        }
        return image;
    };
    return encodeDial({paint(std::nullopt),
                       qRgb(255, 255, 255),
                       Positions,
                       paint,
                       {side / 2, side / 2},
                       -HalfSweep,
                       HalfSweep});
}

} // namespace edip
