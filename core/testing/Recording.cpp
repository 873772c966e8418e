#include "testing/Recording.h"

#include "device/Bytes.h"
#include "formats/pictures/PictureFile.h"
#include "testing/ScriptRunner.h"

#include <QDir>

namespace edip {
namespace {

constexpr Milliseconds LongestTap{300};

QString waitText(Milliseconds duration)
{
    return "wait " + QString::number(std::min(duration, LongestWait).count());
}

QString stepText(const Stimulus &stimulus)
{
    const auto pair = [](int first, int second) {
        return QString(" %1 %2").arg(first).arg(second);
    };
    const QPoint point = stimulus.touch.position;
    switch (stimulus.kind) {
    case Stimulus::Kind::Touch:
        if (stimulus.touch.phase == TouchPhase::Up)
            return "up";
        return (stimulus.touch.phase == TouchPhase::Down ? "down" : "move")
               + pair(point.x(), point.y());
    case Stimulus::Kind::Input: return "input" + pair(stimulus.pin, stimulus.level);
    case Stimulus::Kind::Voltage: return "analog" + pair(stimulus.pin, stimulus.level);
    case Stimulus::Kind::MatrixKey: return "matrix " + QString::number(stimulus.pin);
    case Stimulus::Kind::Start: break;
    }
    return QStringList{"power", "reset", "watchdog", "brownout"}.at(
        static_cast<int>(stimulus.cause));
}

} // namespace

Recording::Recording(const Pins &pins, std::optional<int> pinnedPage)
{
    for (int input = 1; input <= InputCount; ++input) {
        if (!pins.levels[input - 1])
            m_setUp.append(stepText({.kind = Stimulus::Kind::Input, .pin = input}));
    }
    for (int channel = 1; channel <= AnalogChannelCount; ++channel) {
        if (const int level = pins.millivolts.at(channel - 1); level != 0)
            m_setUp.append(
                stepText({.kind = Stimulus::Kind::Voltage, .pin = channel, .level = level}));
    }
    if (pinnedPage)
        m_setUp.append("page " + QString::number(*pinnedPage));
    if (!m_setUp.isEmpty())
        m_setUp.append("power");
}

void Recording::pass(Milliseconds duration)
{
    m_pause += duration;
}

void Recording::add(const Stimulus &stimulus)
{
    const QString text = stepText(stimulus);
    if (text == "up" && m_pause <= LongestTap
        && m_steps.value(m_steps.size() - 1).startsWith("down")) {
        m_steps.back().replace("down", "touch");
        return;
    }
    addStep(text);
}

/// Of a slider's drag only the end is kept.
void Recording::set(const ValueDefinition &value, const ValueContent &content)
{
    const QString text = "set " + valueStepText(value, content);
    if (m_lastValue == value.name && m_pause <= LongestTap) {
        m_steps.removeLast();
        m_pause = {};
    }
    addStep(text);
    m_lastValue = value.name;
}

void Recording::setRows(const ValueDefinition &value, int count)
{
    addStep(QString("rows %1 %2").arg(value.name).arg(count));
}

void Recording::addFromHost(const QByteArray &command, const QString &comment)
{
    m_hasHost = true;
    addStep("host " + hexText(command) + " ; " + comment.simplified());
}

void Recording::addStep(const QString &text)
{
    if (m_pause.count() > 0)
        m_steps.append(waitText(std::exchange(m_pause, {})));
    m_steps.append(text);
    m_lastValue.clear();
}

std::vector<OutputFile> Recording::files(const QString &scriptPath,
                                         const TestSubject &project) const
{
    Emulator display(project.upload);
    display.start();
    ScriptRunner runner(display, {},
                        m_hasHost ? PanelTraits{project.panel.hasReports} : project.panel);
    runner.collectReplies();

    const QFileInfo script(scriptPath);
    std::vector<OutputFile> files;
    QStringList lines;
    Raster expected;
    const auto perform = [&](const QString &line) {
        lines.append(line);
        *runner.run(parseScript(line, {display.model(), project.symbols}).steps.at(0));
        runner.collectReplies();
    };
    const auto expect = [&] {
        if (const QByteArray replies = runner.uncheckedReplies(); !replies.isEmpty())
            perform("expect-reply " + hexText(replies));
        for (const int value : runner.host() ? runner.host()->takeChanges() : QList<int>())
            perform("expect-value "
                    + valueStepText(project.symbols.values[value], runner.host()->content(value)));
        if (std::exchange(expected, display.screen()) == display.screen())
            return;
        const QString name =
            script.completeBaseName() + '/' + QString::number(files.size() + 1) + ".png";
        lines.append((m_hasHost ? "wait-screen 5000 \"" : "expect-screen \"") + name + '"');
        files.push_back(
            {script.dir().filePath(name), encodePictureFile(screenImage(display), "png")});
    };

    for (const QString &line : m_setUp)
        perform(line);
    const auto isFirmwares = [](const QString &name) { return name == "set" || name == "sample"; };
    QString previous;
    for (const QString &line :
         m_pause.count() > 0 ? m_steps + QStringList(waitText(m_pause)) : m_steps) {
        const QString name = line.section(' ', 0, 0);
        const bool goesOn = name == "move" || name == "up" || (name == "analog" && previous == name)
                            || (isFirmwares(name) && isFirmwares(previous));
        const bool isUsers = name != "wait" && name != "host";
        if (isUsers && !goesOn)
            expect();
        previous = isUsers ? name : previous;
        perform(line);
    }
    expect();
    files.push_back({scriptPath, (lines.join('\n') + '\n').toUtf8()});
    return files;
}

} // namespace edip
