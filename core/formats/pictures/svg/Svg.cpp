#include "formats/pictures/svg/Svg.h"

#include "device/Tr.h"
#include "formats/TextFile.h"
#include "formats/pictures/ExactPixels.h"
#include "formats/pictures/QuietDecoding.h"
#include "formats/pictures/svg/PaintingEffort.h"
#include "formats/pictures/svg/SvgDocument.h"

#include <QPainter>
#include <QRegularExpression>
#include <QSvgRenderer>

namespace edip {
namespace {

constexpr double MaxSvgPixels = 4096 * 4096;

QSizeF sizeToDraw(QSizeF own, QSize wanted)
{
    if (wanted.isNull())
        return own;
    const double ratio = own.width() / own.height();
    return {wanted.width() > 0 ? wanted.width() : wanted.height() * ratio,
            wanted.height() > 0 ? wanted.height() : wanted.width() / ratio};
}

/// Qt Svg goes on after these, without the shape.
bool losesShape(const QString &complaint)
{
    return complaint.contains("truncated") || complaint.contains("undefined")
           || complaint.contains("Could not create");
}

} // namespace

bool looksLikeSvg(const QByteArray &file)
{
    if (file.startsWith("\x89PNG") || file.startsWith("BM"))
        return false;
    static const QRegularExpression markup(R"(^\s*<[?!a-z])");
    const QByteArray start = file.left(1024);
    return (start.startsWith("\xEF\xBB\xBF") ? QString::fromUtf8(start) : decodeText(start).text)
        .contains(markup);
}

Result<PictureFrame> drawSvg(const QByteArray &file, QSize size)
{
    if (const Result<SvgSurvey> survey = surveySvg(file); !survey)
        return survey.failure();
    const QuietDecoding quiet;
    QSvgRenderer renderer(file);
    const QStringList &complaints = quiet.complaints();
    if (!renderer.isValid() || std::ranges::any_of(complaints, losesShape))
        return Failure{Tr::tr("cannot read the picture: %1").arg(complaints.value(0, "SVG"))};
    const QSizeF own = size.isNull() ? QSizeF(renderer.defaultSize()) : renderer.viewBoxF().size();
    if (own.isEmpty())
        return Failure{Tr::tr("the SVG has no size, or one that is too large")};

    const QSizeF drawn = sizeToDraw(own, size);
    if (drawn.width() > MaxImageSide || drawn.height() > MaxImageSide
        || drawn.width() * drawn.height() > MaxSvgPixels) {
        return Failure{Tr::tr("the SVG is too large to draw at %1x%2 pixels; give it a smaller "
                              "size with SvgSize")
                           .arg(drawn.width(), 0, 'f', 0)
                           .arg(drawn.height(), 0, 'f', 0)};
    }

    const QSize pixels = drawn.toSize().expandedTo({1, 1});
    QRectF area({}, renderer.viewBoxF().size().scaled(pixels, Qt::KeepAspectRatio));
    area.moveCenter(QRectF({}, pixels).center());
    const auto paint = [&renderer, area](QPainter &painter) { renderer.render(&painter, area); };
    const PaintingEffort effort = effortToPaint(pixels, paint);
    if (!effort.isQuick)
        return Failure{Tr::tr("the SVG would take too long to draw; export it as PNG")};
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    paint(painter);
    painter.end();

    // Qt scales and turns a bitmap a little differently where the processor has AVX2, and has no
    // other way.
    return PictureFrame{.image = unpremultiplied(image),
                        .rounded =
                            effort.hasBitmap ? RoundedPixels::Resampled : RoundedPixels::SoftEdges};
}

} // namespace edip
