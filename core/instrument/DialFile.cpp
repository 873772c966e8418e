#include "instrument/DialFile.h"

#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"

#include <QPainter>

namespace edip {
namespace {

/// Stands for no colour.
constexpr Pixel KeyColour = 0xF81F;

Raster storedPixels(const QImage &image)
{
    Raster raster(image.size());
    const std::span colours(reinterpret_cast<const QRgb *>(image.constBits()),
                            raster.pixels().size());
    std::ranges::transform(colours, raster.pixels().begin(), [](QRgb colour) {
        const Pixel pixel = toRgb565(colour);
        return pixel == KeyColour ? Pixel(pixel - 1) : pixel;
    });
    return raster;
}

Frame differenceFrom(const Raster &face, Raster whole)
{
    QRect changed;
    for (int y = 0; y < face.height(); ++y) {
        for (int x = 0; x < face.width(); ++x) {
            if (whole.at(x, y) == face.at(x, y))
                whole.set(x, y, KeyColour);
            else
                changed |= QRect(x, y, 1, 1);
        }
    }
    changed = changed.isEmpty() ? QRect(0, 0, 1, 1) : changed;
    return {.pixels = whole.copy(changed), .offset = changed.topLeft()};
}

} // namespace

Result<QByteArray> encodeDial(const DialPictures &dial)
{
    const Raster face = storedPixels(dial.face);
    ImageSet images{.depth = 16, .frames = {{face}}, .transparent = KeyColour};
    if (dial.seeThrough)
        std::ranges::replace(images.frames.front().pixels.pixels(), toRgb565(*dial.seeThrough),
                             KeyColour);
    for (int position = 0; position < dial.positions; ++position)
        images.frames.push_back(differenceFrom(face, storedPixels(dial.withNeedle(position))));
    Result<QByteArray> body = encodeInstrument(images, RunLengthCoding::WhereShorter);
    if (!body)
        return body;
    const auto fromTheRight = [](int angle) { return (90 - angle + 720) % 360; };
    setNeedleSweep(*body, {dial.pivot, fromTheRight(dial.startAngle), fromTheRight(dial.endAngle)});
    return instrumentFile(*body);
}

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
