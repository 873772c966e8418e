#include "formats/pictures/svg/SvgPainting.h"

#include "device/Tr.h"
#include "formats/pictures/ExactPixels.h"
#include "formats/pictures/QuietDecoding.h"
#include "formats/pictures/svg/PaintingEffort.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace edip {
namespace {

constexpr double MaxLayerPixels = 1e9;
constexpr double MaxPixelsAtOnce = 64 * 1024 * 1024;

enum class Layers {
    Used,
    Ignored, ///< Masks have no effect, and each shape gets the opacity of its groups.
    Counted, ///< The same, but the masks' own shapes are painted too.
};

struct LayerCount {
    int total = 0;
    int atOnce = 0;
};

LayerCount layersIn(const SvgNode &node)
{
    LayerCount count;
    for (const std::vector<SvgNode> *parts : {&node.children, &node.masks}) {
        for (const SvgNode &part : *parts) {
            const LayerCount own = layersIn(part);
            count = {count.total + own.total, std::max(count.atOnce, own.atOnce)};
        }
    }
    if (!node.needsLayer())
        return count;
    return {count.total + 1 + int(node.masks.size()), count.atOnce + (node.masks.empty() ? 1 : 2)};
}

void paintNode(const SvgNode &node, QPainter &painter, Layers layers, double opacity);

void paintContents(const SvgNode &node, QPainter &painter, Layers layers, double opacity)
{
    painter.setTransform(node.toPixels);
    for (const SvgCoat &coat : node.coats) {
        painter.setOpacity(opacity * coat.opacity);
        coat.paint(painter);
    }
    if (!node.picture.isNull()) {
        painter.setOpacity(opacity);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setRenderHint(QPainter::SmoothPixmapTransform, node.isSmoothlyScaled);
        painter.drawImage(node.box, node.picture);
    }
    for (const SvgNode &child : node.children)
        paintNode(child, painter, layers, opacity);
}

QImage layerOf(QSize size, const std::function<void(QPainter &)> &paint)
{
    QImage layer(size, QImage::Format_ARGB32_Premultiplied);
    layer.fill(Qt::transparent);
    QPainter painter(&layer);
    paint(painter);
    return layer;
}

QImage layerOf(const SvgNode &node, QSize size, Layers layers)
{
    return layerOf(size, [&](QPainter &painter) { paintNode(node, painter, layers, 1); });
}

void applyMask(const SvgNode &mask, QPainter &painter)
{
    QImage cover = layerOf(mask, painter.viewport().size(), Layers::Used);
    for (QRgb &pixel : mask.masksByBrightness ? pixelsOf(cover) : std::span<QRgb>())
        pixel = qRgba(0, 0, 0, (54 * qRed(pixel) + 183 * qGreen(pixel) + 19 * qBlue(pixel)) >> 8);
    painter.resetTransform();
    painter.setOpacity(1);
    painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
    painter.drawImage(0, 0, cover);
}

void paintNode(const SvgNode &node, QPainter &painter, Layers layers, double opacity)
{
    if (layers != Layers::Used || !node.needsLayer()) {
        paintContents(node, painter, layers, opacity * node.opacity);
        for (const SvgNode &mask :
             layers == Layers::Counted ? node.masks : std::span<const SvgNode>())
            paintNode(mask, painter, layers, 1);
        return;
    }
    const QImage layer = layerOf(painter.viewport().size(), [&node](QPainter &own) {
        paintContents(node, own, Layers::Used, 1);
        for (const SvgNode &mask : node.masks)
            applyMask(mask, own);
    });
    painter.resetTransform();
    painter.setOpacity(node.opacity);
    painter.drawImage(0, 0, layer);
}

bool differByRounding(QImage &one, QImage &other)
{
    constexpr int Rounding = 3;
    return std::ranges::equal(pixelsOf(one), pixelsOf(other), [](QRgb a, QRgb b) {
        return std::ranges::all_of(std::array{0, 8, 16, 24}, [a, b](int shift) {
            return std::abs(int(a >> shift & 0xFF) - int(b >> shift & 0xFF)) <= Rounding;
        });
    });
}

} // namespace

Result<PictureFrame> paintSvgScene(const SvgNode &root, QSize size)
{
    const QuietDecoding quiet;
    const PaintingEffort effort = effortToPaint(
        size, [&root](QPainter &painter) { paintNode(root, painter, Layers::Counted, 1); });
    const LayerCount layers = layersIn(root);
    const double pixels = double(size.width()) * size.height();
    if (!effort.isQuick || layers.total * pixels > MaxLayerPixels
        || layers.atOnce * pixels > MaxPixelsAtOnce)
        return Failure{Tr::tr("the SVG would take too long to draw; export it as PNG")};

    // Each layer rounds the colours once more. Where that is all they do, as with a clip to the
    // whole frame, the picture is taken without them, and existing projects keep their bytes.
    QImage image = layerOf(root, size, Layers::Ignored);
    if (layers.total > 0) {
        if (QImage layered = layerOf(root, size, Layers::Used); !differByRounding(image, layered))
            image = layered;
    }

    // Qt scales and turns a bitmap a little differently where the processor has AVX2, and has no
    // other way.
    return PictureFrame{.image = unpremultiplied(image),
                        .rounded =
                            effort.hasBitmap ? RoundedPixels::Resampled : RoundedPixels::SoftEdges};
}

QRectF paintedBounds(const SvgNode &node)
{
    QRectF bounds = node.picture.isNull() ? QRectF() : node.toPixels.mapRect(node.box);
    for (const SvgCoat &coat : node.coats) {
        if (const Result<QRectF> own = coat.bounds())
            bounds |= node.toPixels.mapRect(*own);
    }
    for (const SvgNode &child : node.children)
        bounds |= paintedBounds(child);
    return bounds;
}

} // namespace edip
