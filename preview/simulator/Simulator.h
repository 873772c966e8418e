#pragma once

#include "emulator/Stepper.h"
#include "formats/flash/UploadFile.h"
#include "preview/simulator/StimulusHistory.h"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>

namespace edip {

/// The built-in display: an emulator that runs in real time.
class Simulator : public QObject, private EmulatorObserver
{
    Q_OBJECT

public:
    explicit Simulator(QObject *parent = nullptr);

    /// Starts with this project, on the first screen.
    void load(const Upload &project);

    /// Like load(), but then repeats the user's touches. Does nothing if the project is the same.
    void update(const Upload &project);

    void restart();
    void touch(const TouchEvent &event) { stimulate({.touch = event}); }
    void stimulate(const Stimulus &stimulus);

    /// In percent of real time.
    void setSpeed(int speed);
    void setPaused(bool isPaused);

    /// Shows the same screen with this page selected; none leaves the choice to the macros.
    void pinPage(std::optional<int> page);
    std::optional<int> pinnedPage() const { return m_pinnedPage; }

    // The debugger's.
    void setBreakpoints(std::set<MacroPlace> places)
    {
        m_stepper.setBreakpoints(std::move(places));
    }
    void go(Stride stride);
    void goBack();
    bool canGoBack() const { return m_stepper.canGoBack(); }

    /// Runs commands as if a host had sent them.
    void execute(const QByteArray &commands);

    /// With a protocol, replies wait for a host on the line instead of going to replied().
    void attachHost(std::optional<Protocol> protocol);
    void receive(const QByteArray &bytes);

    const Emulator &display() const { return m_display; }
    const PixelOrigins &origins() const { return m_origins; }

signals:
    /// The picture may have changed.
    void advanced();
    void changed(const QRect &area);
    void restarted();
    void replied(const QByteArray &bytes);
    void soundStarted(const edip::Sound &sound);

    /// The display has come to be held by the debugger, at this command or another, or goes on.
    void holdChanged();

    // What reaches the display, in order.
    void timePassed(edip::Milliseconds duration);
    void stimulated(const edip::Stimulus &stimulus);

    void transmitted(const QByteArray &bytes);

    /// Once for each fault since the last start.
    void faulted(const QString &message);

    /// Says why a touch has done or sent nothing.
    void explained(const QString &message);

private:
    void faultOccurred(const QString &message) override;
    void started(StartCause cause) override;
    void drew(const Drawing &drawing) override;
    void touchWentTo(const ObjectKey &macro) override;

    bool holdsBefore(const MacroPlace &place) override;
    void sounded(const Sound &sound) override;

    void boot(const FlashMemory &memory);
    void replay(const FlashMemory &memory);
    void tick();
    void hurry();
    void catchUp();
    void transmit();
    void publish();

    Upload m_project; ///< A host may since have burnt something else.
    std::optional<Protocol> m_hostProtocol;
    Emulator m_display;
    StimulusHistory m_history;
    Pins m_pinsAtStart;
    std::optional<int> m_pinnedPage;
    int m_speed = 100;
    bool m_isPaused = false;
    bool m_liftsFinger = false; ///< Once the display goes on.
    bool m_isReplaying = false;
    bool m_isRewinding = false;
    PixelOrigins m_origins;
    Stepper m_stepper{m_display, m_origins};
    bool m_wasHeld = false;
    bool m_hasUnseenInput = false; ///< From a host, whose bytes come too often to paint after each.
    QList<QRect> m_changedAreas;
    QSet<QString> m_faults;
    QElapsedTimer m_clock;
    QTimer m_ticker;
};

} // namespace edip
