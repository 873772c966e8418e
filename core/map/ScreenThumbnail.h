#pragma once

#include "device/Model.h"
#include "formats/pictures/Raster.h"

#include <QByteArray>

namespace edip {

/// The picture of a screen in little memory: no larger than a map shows it, and compressed. Copies
/// share their data.
class ScreenThumbnail
{
public:
    static constexpr int LongestSide = 400;

    ScreenThumbnail() = default;
    ScreenThumbnail(const Raster &screen, PixelFormat format);

    QSize size() const { return m_size; }
    Raster pixels() const;

private:
    QSize m_size;
    QByteArray m_compressed;
};

} // namespace edip
