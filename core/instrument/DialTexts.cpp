#include "instrument/DialTexts.h"

#include <QFontMetricsF>

namespace edip {
namespace {

constexpr int SmallestDialText = 7;
constexpr double MarksReach = 0.81; ///< Of the radius; the marks of the scale begin here.
constexpr QMarginsF DialTextGap(1, 1, 1, 1);

class DialTypesetter
{
public:
    DialTypesetter(const InstrumentDesign &design, const DialShape &shape)
        : m_design(design)
        , m_shape(shape)
        , m_picture(QRectF(0, 0, design.width, design.height) - DialTextGap)
    {}

    std::vector<DialText> run()
    {
        const int smallest = std::min(m_design.textHeight, SmallestDialText);
        int height = m_design.textHeight;
        while (!setLabels(height) && height > smallest)
            --height;
        for (height = m_design.textHeight; height >= smallest; --height) {
            const DialText caption = set(m_design.caption, height,
                                         m_shape.pointAt(0.5, m_shape.isRound() ? -0.5 : 0.36));
            if (height == smallest || (isOnFace(caption) && isClear(caption))) {
                m_texts.push_back(keptInPicture(caption));
                break;
            }
        }
        return m_texts;
    }

private:
    /// Returns whether all of them fit.
    bool setLabels(int height)
    {
        m_texts.clear();
        bool allFit = true;
        const QStringList labels = m_design.labels.split('|');
        const int count = m_design.divisions + (m_shape.sweep < 360 ? 1 : 0);
        for (int i = 0; i < count; ++i) {
            const double share = double(i) / m_design.divisions;
            const double value =
                m_design.firstValue + share * (m_design.lastValue - m_design.firstValue);
            const QString text = m_design.labels.isEmpty()
                                     ? QString::number(qRound(value * 100) / 100.0)
                                     : labels.value(i);
            const DialText wanted = setLabel(text, height, share);
            const DialText label = keptInPicture(wanted);
            allFit = allFit && isOnFace(wanted) && isClear(label);
            if (isClear(label))
                m_texts.push_back(label);
        }
        return allFit;
    }

    /// Moves in until it is clear of the marks, and at the end of a sector along the scale until
    /// it is on the face.
    DialText setLabel(const QString &text, int height, double share) const
    {
        constexpr int Steps = 8;
        const double towardsMiddle = (share < 0.5 ? 0.4 : -0.4) / m_design.divisions;
        DialText label = set(text, height, {});
        QPointF middle;
        for (int step = 0; step <= Steps; ++step) {
            double reach = std::max(0.78 - height / m_shape.radius, 0.0);
            do {
                const QPointF next = m_shape.pointAt(share + towardsMiddle * step / Steps, reach);
                label = moved(label, next - std::exchange(middle, next));
                reach -= 1 / m_shape.radius;
            } while (reach > 0 && !isInsideMarks(label));
            if (isOnFace(label) || m_shape.isRound())
                break;
        }
        return label;
    }

    static DialText set(const QString &text, int height, QPointF middle)
    {
        QFont font("DejaVu Sans");
        font.setPixelSize(height);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        const QFontMetricsF metrics(font);
        const QPointF start = middle
                              + QPointF(-metrics.horizontalAdvance(text) / 2,
                                        (metrics.ascent() - metrics.descent()) / 2);
        return {text, font, start, metrics.tightBoundingRect(text).translated(start)};
    }

    static DialText moved(DialText text, QPointF by)
    {
        text.start += by;
        text.ink.translate(by);
        return text;
    }

    DialText keptInPicture(DialText text) const
    {
        if (text.ink.width() > m_picture.width()) {
            text = set(
                QFontMetricsF(text.font).elidedText(text.text, Qt::ElideRight, m_picture.width()),
                text.font.pixelSize(), text.ink.center());
        }
        const QRectF &ink = text.ink;
        return moved(text, {std::max(m_picture.left() - ink.left(),
                                     std::min(m_picture.right() - ink.right(), 0.0)),
                            std::max(m_picture.top() - ink.top(),
                                     std::min(m_picture.bottom() - ink.bottom(), 0.0))});
    }

    bool isInsideMarks(const DialText &text) const
    {
        return std::ranges::all_of(QPolygonF(text.ink), [this](QPointF corner) {
            return QLineF(m_shape.pivot, corner).length() <= MarksReach * m_shape.radius;
        });
    }

    /// A picture of the user's has no face to keep to.
    bool isOnFace(const DialText &text) const
    {
        const auto isCovered = [this](QPointF corner) { return m_shape.face.contains(corner); };
        return text.ink.isEmpty()
               || (m_picture.contains(text.ink) && isInsideMarks(text)
                   && (!m_design.background.isNull()
                       || std::ranges::all_of(QPolygonF(text.ink), isCovered)));
    }

    bool isClear(const DialText &text) const
    {
        return text.ink.isEmpty() || std::ranges::none_of(m_texts, [&text](const DialText &other) {
                   return other.ink.intersects(text.ink + DialTextGap);
               });
    }

    const InstrumentDesign &m_design;
    const DialShape &m_shape;
    QRectF m_picture;
    std::vector<DialText> m_texts;
};

} // namespace

std::vector<DialText> layOutDialTexts(const InstrumentDesign &design, const DialShape &shape)
{
    return design.textHeight > 0 ? DialTypesetter(design, shape).run() : std::vector<DialText>();
}

} // namespace edip
