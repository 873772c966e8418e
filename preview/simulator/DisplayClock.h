#pragma once

#include "emulator/Emulator.h"

#include <QElapsedTimer>
#include <QTimer>

namespace edip {

/// Turns real time into a display's time, and ticks when the display is to be looked at.
class DisplayClock : public QObject
{
    Q_OBJECT

public:
    enum class Pace {
        Idle,   ///< Nothing is due, so ticks come seldom.
        Busy,   ///< They come often enough for animations.
        Behind, ///< Like Busy, and something has happened that is yet to be shown.
    };

    DisplayClock();

    bool isPaused() const { return m_isPaused; }
    void setPaused(bool isPaused) { m_isPaused = isPaused; }

    Pace pace() const { return m_pace; }
    void setPace(Pace pace);

    /// In percent of real time.
    void setSpeed(int speed) { m_speed = speed; }

    /// The display's time since it was last taken or dropped. None while paused.
    std::optional<Milliseconds> takeElapsed();
    void dropElapsed() { m_elapsed.restart(); }

signals:
    void ticked();

private:
    bool m_isPaused = false;
    Pace m_pace = Pace::Busy;
    int m_speed = 100;
    QElapsedTimer m_elapsed;
    QTimer m_ticker;
};

} // namespace edip
