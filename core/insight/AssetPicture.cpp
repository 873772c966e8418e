#include "insight/AssetPicture.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/flash/StoredImages.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/Tiles.h"

#include <QPainter>

namespace edip {

QImage assetPicture(const CompileResult &build, const ObjectKey &key)
{
    const auto asset = build.assets.find(key);
    if (asset == build.assets.end() || !asset->second)
        return {};
    const ImageSet &images = asset->second->images;
    if (key.kind == ObjectKind::Font) {
        const QByteArray sample =
            images.frame('A') ? "Aa 123"
            : images.frame('1')
                ? "123"
                : bytesOf({images.firstNumber, images.firstNumber + 1, images.firstNumber + 2});
        return textPicture(images, sample);
    }

    QImage first = frameToImage(images, images.frames.front());
    if (key.kind == ObjectKind::Pattern) {
        QImage tiles(first.size() * 4, QImage::Format_RGB32);
        QPainter(&tiles).fillRect(tiles.rect(), QBrush(first));
        return tiles;
    }
    if (key.kind == ObjectKind::Border && std::ranges::equal(images.palette, SegmentPalette)) {
        QImage tinted = first;
        tinted.setColorTable({0, qRgb(0, 0, 0), qRgb(255, 255, 255), qRgb(150, 180, 230)});
        return tinted;
    }
    if (key.kind == ObjectKind::Instrument && images.frames.size() > 1) {
        QImage dial = first.convertToFormat(QImage::Format_ARGB32);
        QPainter(&dial).drawImage(images.frames[1].offset, frameToImage(images, images.frames[1]));
        return dial;
    }
    return first;
}

QRgb paperOf(const Font &font)
{
    const bool isSmooth = font.depth == 4 && font.transparent == 0;
    return isSmooth ? fromRgb565(font.colourOf(0)) : qRgb(255, 255, 255);
}

QImage textPicture(const Font &font, QByteArrayView text)
{
    int width = 0;
    for (qsizetype i = 0; i < text.size(); ++i)
        width += font.frame(byteAt(text, i)) ? font.frame(byteAt(text, i))->pixels.width() : 0;
    QImage picture(QSize(width, font.size().height()).expandedTo({1, 1}), QImage::Format_RGB32);
    picture.fill(paperOf(font));
    QPainter painter(&picture);
    int x = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (const Frame *glyph = font.frame(byteAt(text, i))) {
            painter.drawImage(x, 0, frameToImage(font, *glyph));
            x += glyph->pixels.width();
        }
    }
    return picture;
}

QString assetSummary(const CompileResult &build, const ObjectKey &key)
{
    const QByteArray *stored = build.image.find(key);
    QString size = Tr::tr("%n bytes", nullptr, int(stored ? stored->size() : 0));
    if (key.kind == ObjectKind::String && stored)
        return sourceOf(build.sourceMap.at(key).text) + ", " + size;
    const auto asset = build.assets.find(key);
    if (asset == build.assets.end() || !asset->second)
        return size;
    return describeImages(key.kind, asset->second->images) + ", " + size;
}

} // namespace edip
