#include "instrument/InstrumentPainting.h"

#include "device/Tr.h"
#include "instrument/DialFile.h"
#include "instrument/DialTexts.h"

#include <QPainter>

namespace edip {
namespace {

/// As large as lets the scale and the pivot fit; a wide sweep gets the whole circle.
DialShape shapeOf(const InstrumentDesign &design)
{
    constexpr double Hub = 0.16;
    constexpr int Rim = 10; // Degrees of face beyond the ends of the scale.
    DialShape shape{.startAngle = double(design.startAngle),
                    .sweep = double(design.endAngle - design.startAngle)};
    QPainterPath unit;
    unit.addEllipse({0, 0}, shape.isRound() ? 1 : Hub, shape.isRound() ? 1 : Hub);
    unit.moveTo(0, 0);
    unit.arcTo(-1, -1, 2, 2, 90 - design.startAngle + Rim, -shape.sweep - 2 * Rim);
    unit.setFillRule(Qt::WindingFill);
    const QRectF extent = unit.boundingRect();
    shape.radius =
        std::min((design.width - 1) / extent.width(), (design.height - 1) / extent.height());
    shape.pivot = QPointF(design.width, design.height) / 2 - extent.center() * shape.radius;
    shape.face = QTransform()
                     .translate(shape.pivot.x(), shape.pivot.y())
                     .scale(shape.radius, shape.radius)
                     .map(unit);
    return shape;
}

/// The face of a design, and its needle.
class Dial
{
public:
    explicit Dial(const InstrumentDesign &design)
        : m_design(design)
        , m_shape(shapeOf(design))
        , m_face(design.width, design.height, QImage::Format_RGB32)
    {
        m_face.fill(design.backColour);
        QPainter painter(&m_face);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        if (design.background.isNull())
            painter.fillPath(m_shape.face, QColor(design.faceColour));
        else
            painter.drawImage(m_face.rect(), design.background);
        paintScale(painter);
        painter.setPen(QColor(design.textColour));
        for (const DialText &text : layOutDialTexts(design, m_shape)) {
            painter.setFont(text.font);
            painter.drawText(text.start, text.text);
        }
    }

    const QImage &face() const { return m_face; }
    QPointF pivot() const { return m_shape.pivot; }

    QImage withNeedle(int position) const
    {
        QImage image = m_face;
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(m_shape.pivot);
        painter.rotate(m_design.startAngle + m_shape.sweep * position / (m_design.positions - 1));
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(m_design.needleColour));
        const double half = m_design.needleWidth / 2.0;
        const double tip = -m_shape.radius * m_design.needleLength / 100;
        painter.drawPolygon(QPolygonF({{-half, 0}, {-0.5, tip}, {0.5, tip}, {half, 0}}));
        painter.drawEllipse(QPointF(), half + 3, half + 3);
        return image;
    }

private:
    void paintScale(QPainter &painter) const
    {
        const int marks = m_design.divisions * m_design.subdivisions;
        for (int mark = 0; mark <= marks; ++mark) {
            const bool isMain = mark % m_design.subdivisions == 0;
            const double share = double(mark) / marks;
            painter.setPen(QPen(QColor(m_design.scaleColour), isMain ? 2 : 1));
            painter.drawLine(m_shape.pointAt(share, isMain ? 0.82 : 0.88),
                             m_shape.pointAt(share, 0.94));
        }
    }

    const InstrumentDesign &m_design;
    DialShape m_shape;
    QImage m_face;
};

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
    Result<QByteArray> file =
        encodeDial({dial.face(), std::nullopt, design.positions,
                    [&dial](int position) { return dial.withNeedle(position); },
                    dial.pivot().toPoint(), design.startAngle, design.endAngle});
    return file ? Result<QByteArray>(*file + encodeDesign(design)) : file;
}

} // namespace edip
