#include "preview/simulator/Simulator.h"

#include "emulator/Explanation.h"

#include <QScopedValueRollback>

namespace edip {
namespace {

constexpr Milliseconds BusyTick{25};
constexpr Milliseconds IdleTick{100};

/// After the computer has slept, the display goes on from where it was.
constexpr Milliseconds LongestStep{1000};

/// All of its look that can change without a command.
auto driftOf(const Emulator &display)
{
    const Machine &machine = display.machine();
    return std::tuple(machine.screen.isInSecondFlashPhase(machine.now), display.backlight(),
                      machine.outputs.buzzer.isOn(machine.now));
}

} // namespace

Simulator::Simulator(QObject *parent)
    : QObject(parent)
    , m_project{&allModels().front()}
    , m_display(allModels().front())
{
    m_display.start();
    m_clock.start();
    connect(&m_ticker, &QTimer::timeout, this, &Simulator::tick);
    m_ticker.start(BusyTick);
}

void Simulator::load(const Upload &project)
{
    const bool isAnother = project.model != m_project.model || project.memory.size() == 0;
    if (isAnother)
        m_pinnedPage.reset();
    m_project = project;
    m_history = {};
    m_pinsAtStart = isAnother ? Pins() : m_display.machine().retained.pins;
    boot(project.memory);
    publish();
}

void Simulator::update(const Upload &project)
{
    if (project.model != m_project.model || m_project.memory.size() == 0) {
        load(project);
    } else if (project.memory != m_project.memory || project.directories != m_project.directories) {
        m_project = project;
        replay(project.memory);
    }
}

void Simulator::restart()
{
    m_history = {};
    m_pinsAtStart = m_display.machine().retained.pins;
    boot(m_display.memory());
    publish();
}

void Simulator::boot(const FlashMemory &memory)
{
    emit restarted();
    m_stepper.forget();
    m_liftsFinger = false;
    m_display = Emulator(*m_project.model, memory, m_hostProtocol.value_or(Protocol::Small),
                         m_project.directories);
    m_display.setObserver(this);
    m_display.setPins(m_pinsAtStart);
    m_display.pinPage(m_pinnedPage);
    m_display.start();
    m_clock.restart();
}

void Simulator::replay(const FlashMemory &memory)
{
    {
        const QScopedValueRollback replaying(m_isReplaying, true);
        const bool liftsFinger = m_liftsFinger;
        boot(memory);
        m_history.replay(m_display);
        m_display.takeReplies(); // The user has seen these.
        m_liftsFinger = liftsFinger;
    }
    publish();
}

void Simulator::setSpeed(int speed)
{
    catchUp();
    m_speed = speed;
}

void Simulator::setPaused(bool isPaused)
{
    catchUp();
    m_isPaused = isPaused;
    publish();
}

void Simulator::pinPage(std::optional<int> page)
{
    m_pinnedPage = page;
    replay(m_display.memory());
}

void Simulator::go(Stride stride)
{
    m_clock.restart();
    m_stepper.go(stride);
    publish();
}

void Simulator::goBack()
{
    {
        const QScopedValueRollback replaying(m_isRewinding, true);
        m_stepper.goBack();
    }
    m_liftsFinger = true; // The finger may have lifted since the moment that is restored.
    m_changedAreas = {m_display.machine().screen.graphics.bounds()};
    publish();
}

void Simulator::execute(const QByteArray &commands)
{
    catchUp();
    m_stepper.beginBurst();
    m_display.execute(commands);
    publish();
}

void Simulator::attachHost(std::optional<Protocol> protocol)
{
    m_hostProtocol = protocol;
    if (protocol)
        restart();
}

void Simulator::receive(const QByteArray &bytes)
{
    catchUp();
    m_stepper.beginBurst();
    m_display.receive(bytes);
    m_hasUnseenInput = true;
    hurry();
    transmit();
}

void Simulator::stimulate(const Stimulus &stimulus)
{
    catchUp();
    const bool isTouch = stimulus.kind == Stimulus::Kind::Touch;
    const bool lands = isTouch && stimulus.touch.phase == TouchPhase::Down;
    if (isTouch && m_display.isHeld()) {
        // Stepping back would lose it, and leave the key pressed.
        m_liftsFinger = m_liftsFinger || stimulus.touch.phase == TouchPhase::Up;
        if (lands)
            emit explained(tr("The debugger is holding the display."));
        return;
    }
    if (lands)
        emit explained(whyTouchIsIdle(m_display, stimulus.touch.position));
    m_history.add(stimulus);
    emit stimulated(stimulus);
    m_stepper.beginBurst();
    stimulus.applyTo(m_display);
    publish();
}

void Simulator::catchUp()
{
    const Milliseconds elapsed =
        std::min(Milliseconds(m_clock.restart()), LongestStep) * m_speed / 100;
    if (!m_isPaused && !m_display.isHeld()) {
        m_history.pass(elapsed);
        emit timePassed(elapsed);
        m_stepper.beginBurst();
        m_display.advance(elapsed);
    }
}

/// Composes no picture, and comes seldom, while nothing happens.
void Simulator::tick()
{
    const auto drift = driftOf(m_display);
    const std::optional<Milliseconds> due = m_display.nextEvent();
    const bool wasHeld = m_display.isHeld();
    catchUp();
    const bool hasActed = due && *due <= m_display.machine().now && !wasHeld;
    if (hasActed || std::exchange(m_hasUnseenInput, false) || drift != driftOf(m_display))
        publish();
    else if (m_ticker.intervalAsDuration() != IdleTick && (!due || m_isPaused || wasHeld))
        m_ticker.start(IdleTick);
}

void Simulator::transmit()
{
    if (const QByteArray bytes = m_display.takeTransmitted(); !bytes.isEmpty())
        emit transmitted(bytes);
}

void Simulator::hurry()
{
    if (m_ticker.intervalAsDuration() != BusyTick)
        m_ticker.start(BusyTick);
}

void Simulator::publish()
{
    hurry();
    if (m_hostProtocol)
        transmit();
    else if (!m_display.isHeld() && !m_display.machine().port.replies().isEmpty())
        emit replied(m_display.takeReplies());
    for (const QRect &area : std::exchange(m_changedAreas, {}))
        emit changed(area);
    emit advanced();
    if (std::exchange(m_wasHeld, m_display.isHeld()) || m_wasHeld)
        emit holdChanged();
    if (!m_display.isHeld() && std::exchange(m_liftsFinger, false))
        touch({TouchPhase::Up});
}

bool Simulator::holdsBefore(const MacroPlace &place)
{
    return !m_isReplaying && m_stepper.holdsBefore(place);
}

void Simulator::sounded(const Sound &sound)
{
    if (!m_isReplaying && !m_isRewinding)
        emit soundStarted(sound);
}

void Simulator::started(StartCause /*cause*/)
{
    m_faults.clear();
    m_origins = {};
}

void Simulator::drew(const Drawing &drawing)
{
    constexpr int MaxAreas = 32;
    m_origins.note(drawing);
    if (m_changedAreas.size() < MaxAreas)
        m_changedAreas.append(drawing.area);
    else
        m_changedAreas.back() |= drawing.area;
}

void Simulator::touchWentTo(const ObjectKey &macro)
{
    if (!m_isReplaying)
        emit explained(tr("Nothing to the host: %1 takes this code.").arg(describe(macro)));
}

void Simulator::faultOccurred(const QString &message)
{
    if (!m_faults.contains(message)) {
        m_faults.insert(message);
        emit faulted(message);
    }
}

} // namespace edip
