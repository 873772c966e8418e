#pragma once

#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

#include <QImage>

namespace edip {

/// A picture file in black and white, or in black on nothing. It can be written again with other
/// pixels in the same format and depth, since the depth decides how a colour model draws it.
class MonochromeFile
{
public:
    /// Fails for other colours, and for a format that cannot be written as it was.
    static Result<MonochromeFile> decode(const QByteArray &bytes, const QString &suffix);

    /// One that is yet to be written, with one bit a pixel. `suffix` is "bmp" or "png".
    static Result<MonochromeFile> fresh(const QString &suffix);

    /// A key's picture has a second one for its pressed look. Black is 1.
    const std::vector<Raster> &frames() const { return m_frames; }

    Result<QByteArray> encode(const std::vector<Raster> &frames) const;

private:
    enum class Format { Bmp, Png, Gif, Tga, G16, Blh };

    Status takeDisplayPicture(const Result<ImageSet> &images);
    Status takeImage(const QImage &image);
    ImageSet displayPictureOf(const std::vector<Raster> &frames) const;
    QImage imageOf(const Raster &pixels) const;

    Format m_format = Format::Bmp;
    std::vector<Raster> m_frames;
    bool m_isPaperClear = false;
    QImage m_image;    ///< As it was read from a common format.
    ImageSet m_images; ///< As it was read from one of the displays' own.
};

} // namespace edip
