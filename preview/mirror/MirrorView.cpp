#include "preview/mirror/MirrorView.h"

#include "formats/pictures/PictureComparison.h"
#include "formats/pictures/PictureFile.h"

#include <QMouseEvent>
#include <QPainter>

namespace edip {

MirrorView::MirrorView()
{
    setAccessibleName(tr("Picture of the real display"));
    setCursor(Qt::CrossCursor);
    expectSize(allModels().front().size);
}

void MirrorView::expectSize(QSize size)
{
    if (m_isStarted || size == m_pixels.size())
        return;
    start(m_format, size);
    m_isStarted = false;
}

void MirrorView::start(PixelFormat format, QSize size)
{
    m_isStarted = true;
    m_format = format;
    m_pixels = Raster(size);
    m_picture = QImage(size, QImage::Format_ARGB32);
    m_picture.fill(Qt::transparent);
    m_panelPicture = m_picture;
    m_tiles.clear();
    m_isStale = true;
    showImage(m_panelPicture);
}

void MirrorView::stop()
{
    start(m_format, m_pixels.size());
    m_isStarted = false;
}

void MirrorView::addPatch(QPoint position, const Raster &pixels, bool isWholeTile)
{
    if (!m_isStarted)
        return;
    const QRect area(position, pixels.size());
    bool isNew = false;
    if (isWholeTile) {
        const auto [tile, wasAdded] = m_tiles.try_emplace({area.y(), area.x()}, Tile{area});
        tile->second.age.start();
        isNew = wasAdded;
    }
    if (!isNew && m_pixels.copy(area) == pixels)
        return;
    m_pixels.paste(position, pixels);
    QPainter(&m_picture).drawImage(position, screenToImage(pixels, m_format));
    QPainter(&m_panelPicture).drawImage(position, panelImage(pixels, m_format));
    m_isStale = true;
}

void MirrorView::setMode(Mode mode)
{
    m_mode = mode;
    m_isStale = true;
}

void MirrorView::refresh(const Raster &simulated)
{
    if (m_mode == Mode::Age)
        update();
    if (!std::exchange(m_isStale, false) && simulated == m_simulated)
        return;
    m_simulated = simulated;
    m_differingPixels.reset();
    QImage shown = m_panelPicture;
    if (simulated.size() == m_pixels.size()) {
        const PictureComparison comparison =
            comparePictures(m_picture, screenToImage(simulated, m_format));
        m_differingPixels = comparison.differingPixels;
        if (m_mode == Mode::Difference)
            shown = comparison.picture;
    }
    showImage(shown);
}

int MirrorView::percentRead() const
{
    int pixels = 0;
    for (const auto &[place, tile] : m_tiles)
        pixels += tile.area.width() * tile.area.height();
    return 100 * pixels / (m_pixels.width() * m_pixels.height());
}

std::chrono::seconds MirrorView::oldestAge() const
{
    qint64 oldest = 0;
    for (const auto &[place, tile] : m_tiles)
        oldest = std::max(oldest, tile.age.elapsed());
    return std::chrono::seconds(oldest / 1000);
}

void MirrorView::paintOver(QPainter &painter)
{
    if (m_mode != Mode::Age)
        return;
    constexpr float OldMilliseconds = 30000;
    constexpr float GreenHue = 1.0F / 3;
    for (const auto &[place, tile] : m_tiles) {
        const float age = std::min(static_cast<float>(tile.age.elapsed()) / OldMilliseconds, 1.0F);
        painter.fillRect(tile.area, QColor::fromHsvF(GreenHue * (1 - age), 1, 1, 0.45F));
    }
}

void MirrorView::mousePressEvent(QMouseEvent *event)
{
    if (const QPoint pixel = pixelAt(event->position()); m_pixels.bounds().contains(pixel))
        emit clicked(pixel);
}

} // namespace edip
