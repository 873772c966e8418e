#pragma once

#include "compiler/Compiler.h"
#include "emulator/Emulator.h"

#include <functional>
#include <optional>
#include <set>

namespace edip {

/// An emulator that knows which macro has drawn its screen, and which line made each touch area.
class TracedDisplay : private EmulatorObserver
{
public:
    /// The macro that drew the screen, and its touch areas.
    using Identity = std::pair<ObjectKey, std::set<std::array<int, 7>>>;

    /// An input that the display has had, and how often in a row.
    struct Step {
        std::function<void(Emulator &)> input;
        std::optional<Milliseconds> duration; ///< If the input is that time passes.
        int times = 1;
    };
    using History = std::vector<Step>;

    /// Powers it on. Each macro that it or a copy runs is put into `ranMacros`.
    TracedDisplay(const CompileResult &build, int page, std::set<ObjectKey> &ranMacros);
    TracedDisplay(const TracedDisplay &other);
    TracedDisplay &operator=(const TracedDisplay &) = delete;
    ~TracedDisplay() override = default;

    /// `point` is in the coordinates of commands.
    void touch(TouchPhase phase, QPoint point);
    void advance(Milliseconds duration);
    void call(int macro);

    /// What has been done to it since power-on. That takes far less memory than a copy.
    const History &history() const { return m_history; }

    /// Brings one that has just been powered on into the state of the one that had this history.
    void repeat(const History &history);

    const Emulator &display() const { return m_display; }
    bool isBusy() const { return m_display.machine().busyUntil > m_display.machine().now; }
    Identity identity() const;

    /// The commands that made the touch areas which still react, although a later screen has been
    /// drawn over them.
    std::vector<const CommandSource *> buriedKeys() const;

    /// The command that has made it; null if that is not known.
    const CommandSource *sourceOf(const TouchArea &touch) const { return originOf(touch).source; }

private:
    struct AreaOrigin {
        const CommandSource *source = nullptr;
        bool isBuried = false;
    };

    bool holdsBefore(const MacroPlace &place) override;
    void drew(const Drawing &drawing) override;
    void perform(const Step &step);
    AreaOrigin originOf(const TouchArea &touch) const;
    void servePopups(qsizetype earlierBytes, bool answers);
    void noteNewAreas();
    ObjectKey drawingMacro() const;

    const CompileResult &m_build;
    std::set<ObjectKey> &m_ranMacros;
    Emulator m_display;
    ObjectKey m_screen = systemMacro(StartCause::PowerOn);
    std::optional<ObjectKey> m_beneath; ///< The last screen that was no pop-up.
    MacroPlace m_lastPlace;
    int m_newestArea = 0;
    std::map<int, AreaOrigin> m_origins; ///< By the area's id.
    History m_history;
};

} // namespace edip
