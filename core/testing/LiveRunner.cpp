#include "testing/LiveRunner.h"

#include "device/Bytes.h"

namespace edip {
namespace {

constexpr Milliseconds PatienceWithHost{3000};

} // namespace

LiveRunner::LiveRunner(Emulator &display, RoundingTolerance tolerance, bool hasReports)
    : m_display(display)
    , m_runner(display, std::move(tolerance), {hasReports})
    , m_hasReports(hasReports)
{
    noteRepliesAfter(0);
}

void LiveRunner::begin(const ScriptStep &step)
{
    m_runner.noteReplies(std::exchange(m_replies, {}));
    m_step = step;
    m_timeLeft = step.duration;
    m_screenWait.reset();
    if (step.kind == ScriptStep::Kind::WaitScreen)
        m_screenWait.emplace(step);
}

void LiveRunner::pass(Milliseconds duration, const QByteArray &received)
{
    const qsizetype earlierBytes = queuedBytes();
    m_runner.advance(duration);
    noteRepliesAfter(earlierBytes);
    m_timeLeft -= duration;
    m_runner.feed([&received](Emulator &display) { display.receive(received); });
}

std::optional<Status> LiveRunner::outcome()
{
    const bool hasTime = m_timeLeft.count() > 0;
    if (m_awaitsScreen) {
        m_awaitsScreen = hasTime && lastReport(ReplyKind::Screen) <= lastWish();
        return m_awaitsScreen ? std::nullopt : std::optional<Status>(Done{});
    }
    switch (m_step.kind) {
    case ScriptStep::Kind::HostBytes: return Done{};
    case ScriptStep::Kind::Wait: return hasTime ? std::nullopt : std::optional<Status>(Done{});
    case ScriptStep::Kind::WaitScreen:
        if (!m_screenWait->isShownBy(m_display, m_runner.tolerance()) && hasTime
            && !m_screenWait->isHopeless())
            return std::nullopt;
        return m_runner.expectScreen(m_step);
    default: break;
    }
    const bool restarts =
        !m_step.stimuli.empty() && m_step.stimuli[0].kind == Stimulus::Kind::Start;
    const qsizetype earlierBytes = restarts ? 0 : queuedBytes();
    Status status = m_runner.run(m_step);
    noteRepliesAfter(earlierBytes);
    m_awaitsScreen = status && m_hasReports && lastWish() >= earlierBytes
                     && lastWish() > lastReport(ReplyKind::Screen);
    m_timeLeft = PatienceWithHost;
    return m_awaitsScreen ? std::nullopt : std::optional(status);
}

qsizetype LiveRunner::lastWish() const
{
    return std::max(lastReport(ReplyKind::ScreenWanted), lastReport(ReplyKind::PopupWanted));
}

qsizetype LiveRunner::lastReport(ReplyKind kind) const
{
    return m_display.machine().port.replies().lastIndexOf(bytesOf({Escape, int(kind), 1}));
}

void LiveRunner::noteRepliesAfter(qsizetype earlierBytes)
{
    m_replies += m_display.machine().port.replies().mid(earlierBytes);
}

} // namespace edip
