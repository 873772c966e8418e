#include "map/ScreenThumbnail.h"

#include "formats/pictures/PictureFile.h"

namespace edip {
namespace {

constexpr int ThumbnailDepth = 16;

/// No monochrome model is large enough to need it.
Raster reducedScreen(const Raster &screen, PixelFormat format)
{
    constexpr int Side = ScreenThumbnail::LongestSide;
    if (format == PixelFormat::Monochrome || std::max(screen.width(), screen.height()) <= Side)
        return screen;
    const QImage image = screenToImage(screen, format)
                             .scaled(Side, Side, Qt::KeepAspectRatio, Qt::SmoothTransformation)
                             .convertToFormat(QImage::Format_RGB16);
    Raster reduced(image.size());
    for (int y = 0; y < image.height(); ++y)
        std::copy_n(reinterpret_cast<const Pixel *>(image.scanLine(y)), image.width(),
                    reduced.row(y).begin());
    return reduced;
}

} // namespace

ScreenThumbnail::ScreenThumbnail(const Raster &screen, PixelFormat format)
{
    constexpr int Fastest = 1;
    const Raster reduced = reducedScreen(screen, format);
    m_size = reduced.size();
    m_compressed = qCompress(packRows(reduced, ThumbnailDepth), Fastest);
    m_compressed.squeeze();
}

Raster ScreenThumbnail::pixels() const
{
    return m_size.isEmpty() ? Raster()
                            : unpackRows(qUncompress(m_compressed), m_size, ThumbnailDepth);
}

} // namespace edip
