#include "testing/ScriptRunner.h"

#include "compiler/sources/FileLocator.h"
#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/pictures/PictureFile.h"
#include "testing/ScreenCheck.h"

#include <QFileInfo>

namespace edip {
namespace {

using Kind = ScriptStep::Kind;

QString stemOf(const QString &picture)
{
    const QFileInfo file(picture);
    return joinPath(file.path(), file.completeBaseName());
}

} // namespace

void removeDifferenceFiles(const QString &picture)
{
    // Ours come as a pair. One alone may be what a `screen` step has saved.
    const QString stem = stemOf(picture);
    if (QFileInfo::exists(stem + ".actual.png") && QFile::remove(stem + ".diff.png"))
        QFile::remove(stem + ".actual.png");
}

QImage screenImage(const Emulator &display)
{
    return screenToImage(display.screen(), display.model().pixelFormat);
}

ScriptRunner::ScriptRunner(Emulator &display, RoundingTolerance tolerance, const PanelTraits &panel)
    : m_display(display)
    , m_tolerance(std::move(tolerance))
    , m_hasReports(panel.hasReports)
    , m_host(panel.tables ? std::make_unique<PanelHost>(panel.tables) : nullptr)
{
    serve();
}

void ScriptRunner::serve()
{
    if (m_host)
        m_hostsReplies += m_host->serve(m_display, std::bind_front(&ScriptRunner::feed, this));
}

void ScriptRunner::execute(const QByteArray &commands)
{
    const QByteArray all = (m_host ? m_host->handOver() : QByteArray()) + commands;
    feed([&all](Emulator &display) { display.execute(all); });
    serve();
}

void ScriptRunner::feed(const std::function<void(Emulator &)> &input)
{
    input(m_display);
    m_tolerance.follow(input);
}

void ScriptRunner::advance(Milliseconds duration)
{
    if (m_host)
        m_hostsReplies +=
            m_host->advance(m_display, duration, std::bind_front(&ScriptRunner::feed, this));
    else
        feed([duration](Emulator &display) { display.advance(duration); });
}

Status ScriptRunner::run(const ScriptStep &step)
{
    switch (step.kind) {
    case Kind::Stimulate:
        for (const Stimulus &stimulus : step.stimuli) {
            feed([&stimulus](Emulator &display) { stimulus.applyTo(display); });
            serve();
        }
        break;
    case Kind::Wait: advance(step.duration); break;
    case Kind::Page:
        feed([&step](Emulator &display) { display.pinPage(step.page); });
        if (m_host)
            m_host->pinLanguage(step.page);
        serve();
        break;
    case Kind::Send: {
        const Result<QByteArray> &command = step.commandByPage.at(m_display.page());
        if (!command)
            return command.failure();
        execute(*command);
        break;
    }
    case Kind::SendBytes: execute(step.bytes); break;
    case Kind::HostBytes:
        execute(step.bytes);
        m_display.takeReplies(); // The host has had the answers.
        break;
    case Kind::Screen:
        if (const Status saved = savePicture(screenImage(m_display), step.path); !saved)
            return Failure{step.path + ": " + saved.message()};
        break;
    case Kind::WaitScreen: awaitScreen(step); [[fallthrough]];
    case Kind::ExpectScreen: return expectScreen(step);
    case Kind::ExpectReply: return expectReply(step.bytes);
    case Kind::SetValue:
    case Kind::AddSamples:
    case Kind::SetRows:
    case Kind::ExpectValue: return runValueStep(step);
    }
    return Done{};
}

Status ScriptRunner::runValueStep(const ScriptStep &step)
{
    if (!m_host)
        return Failure{
            Tr::tr("another host holds the values here, so a script cannot set or read them")};
    const ValueDefinition &value = m_host->values().at(step.value);
    if (step.kind == Kind::AddSamples && !m_host->state().sampleCounts.contains(step.value))
        return Failure{Tr::tr("'%1' is not the first curve of a chart").arg(value.name)};
    if (step.kind == Kind::SetRows && !m_host->state().lists.contains(step.value))
        return Failure{Tr::tr("'%1' has no list").arg(value.name)};

    if (step.kind != Kind::ExpectValue) {
        if (step.kind == Kind::SetValue)
            m_host->set(step.value, step.content);
        else if (step.kind == Kind::SetRows)
            m_host->setRows(step.value, step.rows);
        else if (step.samples.isEmpty())
            m_host->addSample(step.value);
        for (const ValueContent &sample : step.samples) {
            m_host->set(step.value, sample);
            m_host->addSample(step.value);
        }
        serve();
        return Done{};
    }

    if (const ValueContent actual = m_host->content(step.value); actual != step.content)
        return Failure{Tr::tr("expected %1, but got %2")
                           .arg(valueStepText(value, step.content), valueStepText(value, actual))};
    return Done{};
}

QByteArray ScriptRunner::collectReplies()
{
    QByteArray replies = m_host
                             ? withoutReports(m_display.model(), std::exchange(m_hostsReplies, {}))
                             : m_display.takeReplies();
    noteReplies(replies);
    return replies;
}

void ScriptRunner::noteReplies(const QByteArray &replies)
{
    if (const QByteArray own = m_hasReports ? withoutReports(m_display.model(), replies) : replies;
        !own.isEmpty())
        m_uncheckedReplies.append(own);
}

void ScriptRunner::awaitScreen(const ScriptStep &step)
{
    // Flashing is no event, and goes by tenths of a second.
    constexpr Milliseconds Shortest{10};
    constexpr Milliseconds Longest{100};
    ScreenWait wait(step);
    for (Milliseconds left = step.duration;
         left.count() > 0 && !wait.isShownBy(m_display, m_tolerance);) {
        const Milliseconds now = m_display.machine().now;
        const Milliseconds untilEvent = m_display.nextEvent().value_or(now + Longest) - now;
        const Milliseconds slice = std::min(left, std::clamp(untilEvent, Shortest, Longest));
        advance(slice);
        left -= slice;
    }
}

Status ScriptRunner::expectReply(const QByteArray &expected)
{
    const QByteArrayList replies = std::exchange(m_uncheckedReplies, {});
    QByteArray latest;
    for (auto reply = replies.rbegin(); reply != replies.rend(); ++reply) {
        latest.prepend(*reply);
        if (latest.size() >= expected.size())
            break;
    }
    if (latest == expected)
        return Done{};
    const auto text = [](const QByteArray &bytes) {
        return bytes.isEmpty() ? Tr::tr("no reply") : hexText(bytes);
    };
    return Failure{Tr::tr("expected %1, but got %2").arg(text(expected), text(latest))};
}

Status ScriptRunner::expectScreen(const ScriptStep &step)
{
    const QString &path = step.path;
    const QImage actual = screenImage(m_display);
    const ScreenCheck check =
        checkScreen(actual, readPictureFile(path), path, step.area, m_tolerance);
    if (check.verdict && !m_failedPictures.contains(path))
        removeDifferenceFiles(path);
    if (check.verdict || check.difference.isNull())
        return check.verdict;

    m_failedPictures.insert(path);
    const QString stem = stemOf(path);
    if (savePicture(actual, stem + ".actual.png")
        && savePicture(check.difference, stem + ".diff.png"))
        return Failure{
            Tr::tr("%1; see %2.actual.png and %2.diff.png").arg(check.verdict.message(), stem)};
    return check.verdict;
}

} // namespace edip
