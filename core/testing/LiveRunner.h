#pragma once

#include "testing/ScreenCheck.h"
#include "testing/ScriptRunner.h"

namespace edip {

/// Carries out script steps on a display that a host is talking to. Its caller supplies the time.
///
/// Replies stay in the send buffer, for the host. `expect-reply` judges those that the steps and
/// the passing time cause, and not the answers to the host's commands.
///
/// Where a key leaves the change of screen to the host, its step lasts until that is done, as a
/// finger would wait for it.
class LiveRunner
{
public:
    /// The display must have just started.
    LiveRunner(Emulator &display, RoundingTolerance tolerance, bool hasReports = false);

    /// The step before must have had its outcome.
    void begin(const ScriptStep &step);

    /// Advances the display, and then gives it what has come from the host meanwhile.
    void pass(Milliseconds duration, const QByteArray &received);

    /// Of the step that was begun last; none while it lasts.
    std::optional<Status> outcome();

private:
    void noteRepliesAfter(qsizetype earlierBytes);

    /// Where the last such report starts in the send buffer; -1 if there is none.
    qsizetype lastReport(ReplyKind kind) const;
    qsizetype lastWish() const; ///< For a screen or a pop-up.
    qsizetype queuedBytes() const { return m_display.machine().port.replies().size(); }

    Emulator &m_display;
    ScriptRunner m_runner;
    ScriptStep m_step;
    Milliseconds m_timeLeft{0};
    std::optional<ScreenWait> m_screenWait;
    QByteArray m_replies; ///< Since the last step has ended.
    bool m_hasReports;
    bool m_awaitsScreen = false;
};

} // namespace edip
