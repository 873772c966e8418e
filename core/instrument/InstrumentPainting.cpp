#include "instrument/InstrumentPainting.h"

#include "device/Tr.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"

#include <QPainter>
#include <QPainterPath>

namespace edip {
namespace {

/// Stands for no colour in the pictures of the needle.
constexpr Pixel KeyColour = 0xF81F;

/// The geometry of a design, and its face.
class Dial
{
public:
    explicit Dial(const InstrumentDesign &design)
        : m_design(design)
        , m_face(design.width, design.height, QImage::Format_RGB32)
    {
        // As large as lets the scale and the pivot fit; a wide sweep gets the whole circle.
        constexpr double Hub = 0.16;
        QPainterPath shape;
        shape.addEllipse({0, 0}, isRound() ? 1 : Hub, isRound() ? 1 : Hub);
        shape.moveTo(0, 0);
        shape.arcTo(-1, -1, 2, 2, 90 - design.startAngle + Rim, -sweep() - 2 * Rim);
        const QRectF extent = shape.boundingRect();
        m_radius =
            std::min((design.width - 1) / extent.width(), (design.height - 1) / extent.height());
        m_pivot = QRectF(m_face.rect()).center() - extent.center() * m_radius;
        shape.setFillRule(Qt::WindingFill);

        m_face.fill(design.backColour);
        QPainter painter(&m_face);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        if (design.background.isNull()) {
            painter.fillPath(QTransform()
                                 .translate(m_pivot.x(), m_pivot.y())
                                 .scale(m_radius, m_radius)
                                 .map(shape),
                             QColor(design.faceColour));
        } else {
            painter.drawImage(m_face.rect(), design.background);
        }
        paintScale(painter);
        if (design.textHeight > 0)
            paintTexts(painter);
    }

    const QImage &face() const { return m_face; }
    QPointF pivot() const { return m_pivot; }

    QImage withNeedle(int position) const
    {
        QImage image = m_face;
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(m_pivot);
        painter.rotate(m_design.startAngle + sweep() * position / (m_design.positions - 1));
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(m_design.needleColour));
        const double half = m_design.needleWidth / 2.0;
        const double tip = -m_radius * m_design.needleLength / 100;
        painter.drawPolygon(QPolygonF({{-half, 0}, {-0.5, tip}, {0.5, tip}, {half, 0}}));
        painter.drawEllipse(QPointF(), half + 3, half + 3);
        return image;
    }

private:
    static constexpr int Rim = 10; ///< Degrees of face beyond the ends of the scale.

    double sweep() const { return m_design.endAngle - m_design.startAngle; }
    bool isRound() const { return sweep() > 200; }

    /// `share` runs along the scale, and `reach` from the pivot to the rim.
    QPointF pointAt(double share, double reach) const
    {
        return m_pivot
               + QLineF::fromPolar(reach * m_radius, 90 - m_design.startAngle - share * sweep())
                     .p2();
    }

    void paintScale(QPainter &painter) const
    {
        const int marks = m_design.divisions * m_design.subdivisions;
        for (int mark = 0; mark <= marks; ++mark) {
            const bool isMain = mark % m_design.subdivisions == 0;
            const double share = double(mark) / marks;
            painter.setPen(QPen(QColor(m_design.scaleColour), isMain ? 2 : 1));
            painter.drawLine(pointAt(share, isMain ? 0.82 : 0.88), pointAt(share, 0.94));
        }
    }

    void paintTexts(QPainter &painter) const
    {
        QFont font("DejaVu Sans");
        font.setPixelSize(m_design.textHeight);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        painter.setFont(font);
        painter.setPen(QColor(m_design.textColour));
        const auto write = [&painter](QPointF middle, const QString &text) {
            painter.drawText(QRectF(middle, QSizeF(0, 0)), Qt::AlignCenter | Qt::TextDontClip,
                             text);
        };
        const QStringList labels = m_design.labels.split('|');
        const int count = m_design.divisions + (sweep() < 360 ? 1 : 0);
        for (int i = 0; i < count; ++i) {
            const double share = double(i) / m_design.divisions;
            const double value =
                m_design.firstValue + share * (m_design.lastValue - m_design.firstValue);
            write(pointAt(share, 0.78 - m_design.textHeight / m_radius),
                  m_design.labels.isEmpty() ? QString::number(qRound(value * 100) / 100.0)
                                            : labels.value(i));
        }
        write(pointAt(0.5, isRound() ? -0.5 : 0.36), m_design.caption);
    }

    const InstrumentDesign &m_design;
    QImage m_face;
    QPointF m_pivot;
    double m_radius = 0;
};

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

QImage paintInstrument(const InstrumentDesign &design, int position)
{
    const Dial dial(design);
    return dial.withNeedle(position).convertToFormat(QImage::Format_RGB16);
}

Result<QByteArray> makeInstrumentFile(const InstrumentDesign &design)
{
    if (design.endAngle <= design.startAngle || design.endAngle - design.startAngle > 360)
        return Failure{Tr::tr("the end angle must lie 1 to 360 degrees after the start angle")};
    const Dial dial(design);
    ImageSet images{.depth = 16, .frames = {{storedPixels(dial.face())}}, .transparent = KeyColour};
    for (int position = 0; position < design.positions; ++position) {
        images.frames.push_back(
            differenceFrom(images.frames.front().pixels, storedPixels(dial.withNeedle(position))));
    }
    Result<QByteArray> body = encodeInstrument(images, RunLengthCoding::WhereShorter);
    if (!body)
        return body;
    const auto fromTheRight = [](int angle) { return (90 - angle + 720) % 360; };
    setNeedleSweep(*body, {dial.pivot().toPoint(), fromTheRight(design.startAngle),
                           fromTheRight(design.endAngle)});
    return instrumentFile(*body) + encodeDesign(design);
}

} // namespace edip
