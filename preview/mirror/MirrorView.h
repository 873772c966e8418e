#pragma once

#include "preview/PixelView.h"

#include <QElapsedTimer>

#include <chrono>
#include <map>

namespace edip {

/// Shows what has been read of a real display, how it differs from the simulated one, or how old
/// its parts are.
class MirrorView : public PixelView
{
    Q_OBJECT

public:
    enum class Mode { Picture, Difference, Age };

    MirrorView();

    /// Forgets all pixels.
    void start(PixelFormat format, QSize size);

    /// Shows an empty frame, and takes no patches until the next start().
    void stop();

    /// Of the empty frame that it shows until start().
    void expectSize(QSize size);

    /// A whole tile also renews that part's age. It shows with the next refresh().
    void addPatch(QPoint position, const Raster &pixels, bool isWholeTile);

    void setMode(Mode mode);
    void refresh(const Raster &simulated);

    /// See-through where nothing has been read. A set monochrome pixel is black.
    const QImage &picture() const { return m_picture; }

    int percentRead() const;

    /// Among those read; none if the two screens differ in size.
    std::optional<int> differingPixels() const { return m_differingPixels; }

    std::chrono::seconds oldestAge() const;

signals:
    void clicked(QPoint pixel);

protected:
    void paintOver(QPainter &painter) override;
    void mousePressEvent(QMouseEvent *event) override;

private:
    struct Tile {
        QRect area;
        QElapsedTimer age;
    };

    PixelFormat m_format = PixelFormat::Monochrome;
    Mode m_mode = Mode::Picture;
    Raster m_pixels;
    Raster m_simulated;
    QImage m_picture;
    QImage m_panelPicture;
    bool m_isStarted = false;
    bool m_isStale = true;
    std::map<std::pair<int, int>, Tile> m_tiles;
    std::optional<int> m_differingPixels;
};

} // namespace edip
