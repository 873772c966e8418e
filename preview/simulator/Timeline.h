#pragma once

#include "emulator/Stepper.h"
#include "formats/flash/UploadFile.h"
#include "host/PanelHost.h"
#include "preview/simulator/StimulusHistory.h"

#include <QObject>
#include <QSet>

namespace edip {

/// A display and the way that it has come. It goes that way again with a new build or another page,
/// and a debugger holds it and takes it back. Its caller supplies the time.
class Timeline : public QObject, private EmulatorObserver
{
    Q_OBJECT

public:
    enum class Hold {
        None,
        Held,         ///< By the debugger, before a command.
        FingerLifted, ///< Held, and the display is to feel the finger lift once it goes on.
    };

    Timeline();

    /// Starts with this project, on the first screen.
    void load(const Upload &project, const SharedTables &tables = {});

    /// Like load(), but then repeats the user's touches. False if the project is the same.
    bool update(const Upload &project, const SharedTables &tables = {});

    void restart();

    /// Comes to the same screen on such a display.
    void setTraits(const DisplayTraits &traits);
    const DisplayTraits &traits() const { return m_traits; }

    /// Our own runtime is the host of a project with values, unless another one is on the line.
    void setOtherHost(bool hasOtherHost);
    const PanelHost *host() const { return m_host.get(); }
    const SharedTables &tables() const { return m_tables; }

    /// As PanelHost::follow(). There must be a host.
    void follow(const PanelState &before, const PanelState &after);

    /// Comes to the same screen with this page selected; none leaves the choice to the macros.
    void pinPage(std::optional<int> page);
    std::optional<int> pinnedPage() const { return m_pinnedPage; }

    /// A display that is held has no time.
    void pass(Milliseconds duration);

    /// False if it does not reach the display, as no touch does one that is held.
    bool stimulate(const Stimulus &stimulus);

    void execute(const QByteArray &commands);
    void receive(const QByteArray &bytes);

    void setBreakpoints(std::set<MacroPlace> places);
    void go(Stride stride);
    void goBack();
    bool canGoBack() const { return m_stepper.canGoBack(); }

    /// Notes whether the display is held now, and returns the hold as it was until then.
    Hold renewHold();

    /// None while the display is held, since stepping back would send them again.
    QByteArray takeReplies();
    QByteArray takeTransmitted() { return m_display.takeTransmitted(); }
    QList<QRect> takeChangedAreas() { return std::exchange(m_changedAreas, {}); }

    const Emulator &display() const { return m_display; }
    const PixelOrigins &origins() const { return m_origins; }

signals:
    /// Comes before the display starts.
    void restarted();

    // What reaches the display, in order. What is repeated is not told again.
    void timePassed(edip::Milliseconds duration);
    void stimulated(const edip::Stimulus &stimulus);

    void valueSet(int value);
    void sampleAdded(int value);
    void rowsSet(int value, int count);

    void soundStarted(const edip::Sound &sound);

    /// Once for each fault since the last start.
    void faulted(const QString &message);

    /// Says why a touch has done or sent nothing.
    void explained(const QString &message);

private:
    enum class Phase {
        Live,
        Replaying, ///< The history, in silence and past the breakpoints.
        Rewinding, ///< The last burst, in silence and for one command less.
    };

    void started(StartCause cause) override;
    bool holdsBefore(const MacroPlace &place) override;
    void drew(const Drawing &drawing) override;
    void sounded(const Sound &sound) override;
    void touchWentTo(const ObjectKey &macro) override;
    void faultOccurred(const QString &message) override;

    void feed(const std::function<void(Emulator &)> &input);
    void serve();
    void advance(Milliseconds duration);
    FlashMemory projectMemory() const;
    void startAfresh(const FlashMemory &memory, const Pins &pins);
    void replay(const FlashMemory &memory);
    void boot(const FlashMemory &memory);

    // What the display starts with.
    Upload m_project; ///< A host may since have burnt something else.
    SharedTables m_tables;
    bool m_hasOtherHost = false;
    DisplayTraits m_traits;
    Pins m_pinsAtStart;
    std::optional<int> m_pinnedPage;

    Emulator m_display;
    std::unique_ptr<PanelHost> m_host;
    QByteArray m_hostsReplies; ///< That it has taken from the display.
    PixelOrigins m_origins;
    StimulusHistory m_history;
    Stepper m_stepper{m_display, m_origins};
    Phase m_phase = Phase::Live;
    Hold m_hold = Hold::None;
    QList<QRect> m_changedAreas;
    QSet<QString> m_faults;
};

} // namespace edip
