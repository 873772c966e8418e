#include "formats/pictures/svg/PaintingEffort.h"

#include <QPaintEngine>
#include <QPainterPath>

#include <cmath>
#include <numeric>

namespace edip {
namespace {

/// Each limit is what takes about two seconds. The time for one outline grows with the square of
/// its length, where that crosses itself all the time.
constexpr double MaxCoveredPixels = 1e9;
constexpr double MaxSquaredOutline = 2.5e11;
constexpr double MaxDashes = 1e5;

class EffortCounter : public QPaintEngine
{
public:
    explicit EffortCounter(QSize size)
        : QPaintEngine(AllFeatures)
        , m_picture({}, size)
    {}

    PaintingEffort effort() const
    {
        return {m_covered <= MaxCoveredPixels && m_squaredOutline <= MaxSquaredOutline
                    && m_dashes <= MaxDashes,
                m_hasBitmap};
    }

    bool begin(QPaintDevice * /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState & /*state*/) override {}

    void drawPath(const QPainterPath &path) override
    {
        const QTransform transform = painter()->combinedTransform();
        const QPen pen = painter()->pen();
        const double penWidth = pen.style() == Qt::NoPen
                                    ? 0
                                    : pen.widthF() * std::sqrt(std::abs(transform.determinant()));
        const double longest = m_picture.width() + m_picture.height();
        double outline = 0;
        for (int i = 1; i < path.elementCount(); ++i) {
            const QLineF step = transform.map(QLineF(path.elementAt(i - 1), path.elementAt(i)));
            if (!path.elementAt(i).isMoveTo())
                outline += std::min(step.length() + penWidth, longest);
        }

        const QList<qreal> pattern = pen.dashPattern();
        if (const double period = std::reduce(pattern.begin(), pattern.end()) * penWidth;
            period > 0) {
            const double dashes = outline / period * double(pattern.size()) / 2;
            m_dashes += dashes;
            outline += dashes * std::min(penWidth, longest);
        }
        m_squaredOutline += outline * outline;
        cover(transform.mapRect(path.controlPointRect())
                  .adjusted(-penWidth, -penWidth, penWidth, penWidth));
    }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF *points, int count, PolygonDrawMode /*mode*/) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        drawPath(path);
    }

    void drawImage(const QRectF &area, const QImage & /*image*/, const QRectF & /*part*/,
                   Qt::ImageConversionFlags /*flags*/) override
    {
        m_hasBitmap = true;
        cover(painter()->combinedTransform().mapRect(area));
    }

    void drawPixmap(const QRectF &area, const QPixmap & /*pixmap*/,
                    const QRectF & /*part*/) override
    {
        cover(painter()->combinedTransform().mapRect(area));
    }

private:
    void cover(const QRectF &area)
    {
        const QRectF inside = area & m_picture;
        m_covered += inside.width() * inside.height();
    }

    QRectF m_picture;
    double m_covered = 0;
    double m_squaredOutline = 0;
    double m_dashes = 0;
    bool m_hasBitmap = false;
};

class CountingDevice : public QPaintDevice
{
public:
    CountingDevice(QSize size, EffortCounter &counter)
        : m_size(size)
        , m_counter(counter)
    {}

    QPaintEngine *paintEngine() const override { return &m_counter; }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        switch (metric) {
        case PdmWidth: return m_size.width();
        case PdmHeight: return m_size.height();
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return static_cast<int>(devicePixelRatioFScale());
        default: return 96; // The resolutions; nothing else is asked for.
        }
    }

private:
    QSize m_size;
    EffortCounter &m_counter;
};

} // namespace

PaintingEffort effortToPaint(QSize size, const std::function<void(QPainter &)> &paint)
{
    EffortCounter counter(size);
    CountingDevice device(size, counter);
    QPainter painter(&device);
    paint(painter);
    return counter.effort();
}

} // namespace edip
