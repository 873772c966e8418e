#pragma once

#include "preview/simulator/DisplayClock.h"
#include "preview/simulator/Timeline.h"

namespace edip {

/// The built-in display: a Timeline that runs by a DisplayClock, and tells what has changed.
class Simulator : public QObject
{
    Q_OBJECT

public:
    Simulator();

    // The Timeline's, at this moment.
    void load(const Upload &project, const SharedTables &tables = {});
    void update(const Upload &project, const SharedTables &tables = {});
    void follow(const PanelState &before, const PanelState &after);
    void restart();
    void pinPage(std::optional<int> page);
    void touch(const TouchEvent &event) { stimulate({.touch = event}); }
    void stimulate(const Stimulus &stimulus);
    void setBreakpoints(std::set<MacroPlace> places);
    void go(Stride stride);
    void goBack();

    /// In percent of real time.
    void setSpeed(int speed);
    void setPaused(bool isPaused);

    /// Runs commands as if a host had sent them.
    void execute(const QByteArray &commands);

    void setFirmware(FirmwareVersion firmware);

    /// Whether the project reports to the runtime, which replied() then leaves out.
    void setHasReports(bool hasReports) { m_hasReports = hasReports; }

    /// With traits, replies wait for a host on the line instead of going to replied(). The firmware
    /// stays as it is.
    void attachHost(const std::optional<DisplayTraits> &traits);
    void receive(const QByteArray &bytes);

    const Timeline &timeline() const { return m_timeline; }
    const Emulator &display() const { return m_timeline.display(); }

signals:
    /// The picture may have changed.
    void advanced();
    void changed(const QRect &area);
    void replied(const QByteArray &bytes);
    void transmitted(const QByteArray &bytes);

    /// The display has taken a whole command, or terminal text, from a host. Whoever listens to the
    /// line tells this.
    void commanded(const QByteArray &bytes, const QString &meaning);

    /// The display has come to be held by the debugger, at this command or another, or goes on.
    void holdChanged();

private:
    void tick();
    void catchUp();
    void transmit();
    void publish();

    Timeline m_timeline;
    DisplayClock m_clock;
    bool m_hasHost = false;
    bool m_hasReports = false;
};

} // namespace edip
