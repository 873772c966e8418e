#include "preview/simulator/Simulator.h"

namespace edip {
namespace {

using Pace = DisplayClock::Pace;

/// All of its look that can change without a command.
auto driftOf(const Emulator &display)
{
    const Machine &machine = display.machine();
    return std::tuple(machine.screen.isInSecondFlashPhase(machine.now), display.backlight(),
                      machine.outputs.buzzer.isOn(machine.now));
}

} // namespace

Simulator::Simulator()
{
    connect(&m_clock, &DisplayClock::ticked, this, &Simulator::tick);
    connect(&m_timeline, &Timeline::restarted, &m_clock, &DisplayClock::dropElapsed);
}

void Simulator::load(const Upload &project, const SharedTables &tables)
{
    m_timeline.load(project, tables);
    publish();
}

void Simulator::update(const Upload &project, const SharedTables &tables)
{
    if (m_timeline.update(project, tables))
        publish();
}

void Simulator::follow(const PanelState &before, const PanelState &after)
{
    catchUp();
    m_timeline.follow(before, after);
    publish();
}

void Simulator::restart()
{
    m_timeline.restart();
    publish();
}

void Simulator::pinPage(std::optional<int> page)
{
    m_timeline.pinPage(page);
    publish();
}

void Simulator::stimulate(const Stimulus &stimulus)
{
    catchUp();
    if (m_timeline.stimulate(stimulus))
        publish();
}

void Simulator::setBreakpoints(std::set<MacroPlace> places)
{
    m_timeline.setBreakpoints(std::move(places));
}

void Simulator::go(Stride stride)
{
    m_clock.dropElapsed();
    m_timeline.go(stride);
    publish();
}

void Simulator::goBack()
{
    m_timeline.goBack();
    publish();
}

void Simulator::setSpeed(int speed)
{
    catchUp();
    m_clock.setSpeed(speed);
}

void Simulator::setPaused(bool isPaused)
{
    catchUp();
    m_clock.setPaused(isPaused);
    publish();
}

void Simulator::execute(const QByteArray &commands)
{
    catchUp();
    m_timeline.execute(commands);
    publish();
}

void Simulator::setFirmware(FirmwareVersion firmware)
{
    DisplayTraits traits = m_timeline.traits();
    if (std::exchange(traits.firmware, firmware) == firmware)
        return;
    m_timeline.setTraits(traits);
    publish();
}

void Simulator::attachHost(const std::optional<DisplayTraits> &traits)
{
    m_hasHost = traits.has_value();
    DisplayTraits wanted = traits.value_or(DisplayTraits());
    wanted.firmware = m_timeline.traits().firmware;
    m_timeline.setTraits(wanted);
    m_timeline.setOtherHost(m_hasHost);
    if (m_hasHost)
        restart();
}

void Simulator::receive(const QByteArray &bytes)
{
    catchUp();
    m_timeline.receive(bytes);
    m_clock.setPace(Pace::Behind); // A host's bytes come too often to paint after each.
    transmit();
}

void Simulator::catchUp()
{
    const std::optional<Milliseconds> elapsed = m_clock.takeElapsed();
    if (!elapsed || display().isHeld())
        return;
    const auto drift = driftOf(display());
    const std::optional<Milliseconds> due = display().nextEvent();
    m_timeline.pass(*elapsed);
    if ((due && *due <= display().machine().now) || drift != driftOf(display()))
        m_clock.setPace(Pace::Behind);
}

/// Composes no picture, and comes seldom, while nothing happens.
void Simulator::tick()
{
    catchUp();
    if (m_clock.pace() == Pace::Behind)
        publish();
    else if (!display().nextEvent() || display().isHeld() || m_clock.isPaused())
        m_clock.setPace(Pace::Idle);
}

void Simulator::transmit()
{
    if (const QByteArray bytes = m_timeline.takeTransmitted(); !bytes.isEmpty())
        emit transmitted(bytes);
}

void Simulator::publish()
{
    m_clock.setPace(Pace::Busy);
    if (m_hasHost) {
        transmit();
    } else {
        const QByteArray all = m_timeline.takeReplies();
        const QByteArray replies = m_hasReports ? withoutReports(display().model(), all) : all;
        if (!replies.isEmpty())
            emit replied(replies);
    }
    for (const QRect &area : m_timeline.takeChangedAreas())
        emit changed(area);
    emit advanced();

    const Timeline::Hold earlier = m_timeline.renewHold();
    const bool isHeld = display().isHeld();
    if (earlier != Timeline::Hold::None || isHeld)
        emit holdChanged();
    if (earlier == Timeline::Hold::FingerLifted && !isHeld)
        touch({TouchPhase::Up});
}

} // namespace edip
