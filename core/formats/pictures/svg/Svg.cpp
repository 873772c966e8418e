#include "formats/pictures/svg/Svg.h"

#include "device/Tr.h"
#include "formats/TextFile.h"
#include "formats/pictures/svg/SvgPainting.h"
#include "formats/pictures/svg/SvgValues.h"

#include <QRegularExpression>

namespace edip {
namespace {

constexpr double MaxSvgPixels = 4096 * 4096;

QSizeF sizeToDraw(QSizeF own, QSizeF wanted)
{
    if (wanted.isNull())
        return own;
    const double ratio = own.width() / own.height();
    return {wanted.width() > 0 ? wanted.width() : wanted.height() * ratio,
            wanted.height() > 0 ? wanted.height() : wanted.width() / ratio};
}

/// What the root element gives as `side`, in pixels; 0 if it gives nothing.
double sideOf(const SvgElement &root, const QString &side, double whole)
{
    constexpr double UsualFontSize = 16;
    const QString text = root.attributes.value(side);
    return text.endsWith("em") ? UsualFontSize * text.chopped(2).toDouble()
                               : svgLength(text, whole).value_or(0);
}

/// Existing projects rest on this size: fractions are cut off, an inch has 90 pixels, and a point
/// has one.
double ownSideOf(const SvgElement &root, const QString &side, double whole)
{
    const QString text = root.attributes.value(side);
    if (text.endsWith('%'))
        return std::round(sideOf(root, side, whole));
    return std::floor(
        svgLength(text, whole, text.endsWith("pt") ? 72 : 90).value_or(sideOf(root, side, whole)));
}

/// The part of the drawing's plane that is shown, and how large.
struct SvgFrame {
    QRectF viewBox;
    QSizeF browserSize; ///< As CSS measures it.
    QSizeF ownSize;
};

Result<SvgFrame> frameOf(const SvgDocument &document)
{
    const SvgElement &root = document.root();
    QRectF viewBox = svgViewBox(root.attributes.value("viewBox")).value_or(QRectF());
    const auto measure = [&](const auto &measureSide) {
        const QSizeF given(measureSide(root, "width", viewBox.width()),
                           measureSide(root, "height", viewBox.height()));
        if (!given.isEmpty() || viewBox.isEmpty())
            return given;
        return sizeToDraw(viewBox.size(), given.expandedTo({0, 0}));
    };
    if (const QSizeF given = measure(sideOf); viewBox.isEmpty() && !given.isEmpty()) {
        viewBox.setSize({std::floor(given.width()), std::floor(given.height())});
    } else if (viewBox.isEmpty()) {
        const Result<SvgScene> scene = svgSceneOf(document, {});
        if (!scene)
            return scene.failure();
        viewBox = paintedBounds(scene->root);
    }
    const SvgFrame frame{viewBox, measure(sideOf), measure(ownSideOf)};
    const double ratio = viewBox.width() / viewBox.height();
    if (viewBox.isEmpty() || frame.ownSize.isEmpty() || !std::isnormal(ratio))
        return Failure{Tr::tr("the SVG has no size, or one that is too large")};
    return frame;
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
    SvgDocument document;
    const Status read = document.read(file);
    const Result<SvgFrame> frame = read ? frameOf(document) : read.failure();
    if (!frame)
        return frame.failure();

    // A drawing that is stretched or cut to its size has the proportions of that.
    const QString fitting = document.root().attributes.value("preserveAspectRatio");
    const bool fillsOwnSize = fitting.contains("none") || fitting.contains("slice");
    const QSizeF own = size.isNull() || fillsOwnSize ? frame->ownSize : frame->viewBox.size();
    const QSizeF drawn = sizeToDraw(own, size);
    if (drawn.width() > MaxImageSide || drawn.height() > MaxImageSide
        || drawn.width() * drawn.height() > MaxSvgPixels) {
        return Failure{Tr::tr("the SVG is too large to draw at %1x%2 pixels; give it a smaller "
                              "size with SvgSize")
                           .arg(drawn.width(), 0, 'f', 0)
                           .arg(drawn.height(), 0, 'f', 0)};
    }

    const QSize pixels = drawn.toSize().expandedTo({1, 1});
    const QRectF picture({}, pixels);
    const QRectF viewport = size.isNull() ? picture : fittedInto(picture, own, {});
    const QRectF area = fittedInto(viewport, frame->viewBox.size(), fitting);
    Result<SvgScene> scene =
        svgSceneOf(document, {mappingOf(frame->viewBox, area), frame->viewBox.size()});
    if (!scene)
        return scene.failure();
    if (fitting.contains("slice"))
        scene->root.masks.push_back({.coats = {coatOfRectangle(viewport)}});
    const QSizeF excess = frame->browserSize - frame->ownSize;
    Result<PictureFrame> painted = paintSvgScene(scene->root, pixels);
    if (painted && !scene->doubts.isEmpty()) {
        painted->warnings.append(
            Tr::tr("'%1' is left out or only approximated; if it looks wrong, export it as PNG")
                .arg(scene->doubts.join("', '")));
    }
    if (painted && size.isNull() && std::max(excess.width(), excess.height()) >= 1) {
        painted->warnings.append(Tr::tr("its size is not in pixels, and is taken as %1x%2 where a "
                                        "browser shows %3x%4; give it the width that you want")
                                     .arg(pixels.width())
                                     .arg(pixels.height())
                                     .arg(frame->browserSize.width(), 0, 'f', 0)
                                     .arg(frame->browserSize.height(), 0, 'f', 0));
    }
    return painted;
}

} // namespace edip
