#include "emulator/Animation.h"

#include "emulator/MacroTimers.h"

namespace edip {

void Animation::start(AnimationType type, Milliseconds now)
{
    const int index = static_cast<int>(type) - 1;
    const auto order = static_cast<SeriesOrder>(index % 3 + 1);
    m_series.reset();
    if (type < AnimationType::OnceBackwards)
        m_series.emplace(m_images->firstNumber, m_images->lastNumber(), order);
    else if (type < AnimationType::ByCommand)
        m_series.emplace(m_images->lastNumber(), m_images->firstNumber, order);
    jumpTo(m_series ? m_series->current() : m_frame, now);
}

void Animation::setTime(int time, Milliseconds now)
{
    m_time = time;
    schedule(now);
}

void Animation::jumpTo(int frame, Milliseconds now)
{
    m_frame = clamped(frame);
    if (m_series)
        m_series->moveTo(m_frame);
    schedule(now);
}

void Animation::stepBy(int frames, Milliseconds now)
{
    const int count = static_cast<int>(m_images->frames.size());
    jumpTo(m_images->firstNumber + (m_frame - m_images->firstNumber + frames + count) % count, now);
}

void Animation::runTo(int frame, Milliseconds now)
{
    m_series.emplace(m_frame, clamped(frame), SeriesOrder::Once);
    schedule(now);
}

void Animation::advance(Milliseconds now)
{
    if (m_series && m_series->advance())
        m_frame = m_series->current();
    else
        m_series.reset();
    schedule(now);
}

void Animation::schedule(Milliseconds now)
{
    const int tenths = m_time == FileTime
                           ? std::max(m_images->frames[m_frame - m_images->firstNumber].delay, 1)
                           : m_time;
    m_due = m_series && tenths > 0 ? std::optional(now + tenthsOfSecond(tenths)) : std::nullopt;
}

void Animation::draw(const Painter &painter, const Palette &palette) const
{
    drawPicture(painter, palette, m_style, *m_images,
                m_images->frames[m_frame - m_images->firstNumber], m_topLeft);
}

} // namespace edip
