#pragma once

#include "device/Packet.h"
#include "emulator/Series.h"
#include "emulator/drawing/Pictures.h"

namespace edip {

/// The values are those of `#WD`.
enum class AnimationType {
    Once = 1,
    Cycle,
    BackAndForth,
    OnceBackwards,
    CycleBackwards,
    BackAndForthBackwards,
    ByCommand
};

/// One of the four animations that can be on the screen. It decides which frame is due, and when.
class Animation
{
public:
    /// The time that means: as the file says.
    static constexpr int FileTime = 255;

    Animation(const ImageSet &images, const PictureStyle &style, QPoint topLeft)
        : m_images(&images)
        , m_style(style)
        , m_topLeft(topLeft)
        , m_frame(images.firstNumber)
    {}

    /// Goes to the frame that this type starts with.
    void start(AnimationType type, Milliseconds now);

    /// In tenths of a second; 0 halts it.
    void setTime(int time, Milliseconds now);

    /// A number beyond either end means that end.
    void jumpTo(int frame, Milliseconds now);
    void stepBy(int frames, Milliseconds now);
    void runTo(int frame, Milliseconds now);

    std::optional<Milliseconds> nextDue() const { return m_due; }
    void advance(Milliseconds now);

    void draw(const Painter &painter, const Palette &palette) const;
    QRect area() const { return m_style.areaAt(m_topLeft, m_images->size()); }

private:
    int clamped(int frame) const
    {
        return std::clamp(frame, m_images->firstNumber, m_images->lastNumber());
    }
    void schedule(Milliseconds now);

    const ImageSet *m_images;
    PictureStyle m_style;
    QPoint m_topLeft;
    int m_frame;
    int m_time = 0;
    std::optional<Series> m_series; ///< None while it waits for commands.
    std::optional<Milliseconds> m_due;
};

} // namespace edip
