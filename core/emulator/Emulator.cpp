#include "emulator/Emulator.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "emulator/TouchInput.h"
#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

/// Commands take no time, until macros have run this many without a pause. From then on each takes
/// a millisecond, so that an endless macro uses up the caller's time instead of hanging it.
constexpr int InstantCommands = 20000;
constexpr Milliseconds SlowCommand{1};

constexpr std::size_t MaxWaitingTouches = 256;

void perform(Machine &machine, const Decoded &decoded)
{
    if (decoded.kind == Decoded::Kind::Command)
        executeCommand(machine, decoded.command);
    else if (decoded.kind == Decoded::Kind::Character)
        machine.terminal.print({&decoded.character, 1});
    else
        machine.report(decoded.fault);
}

} // namespace

Emulator::Emulator(const Model &model, FlashMemory memory, Protocol protocol)
    : m_machine(model, Flash(model, std::move(memory)), HostPort(model, protocol), nullptr)
{}

void Emulator::start(StartCause cause)
{
    startWithoutMacro();
    if (m_machine.observer)
        m_machine.observer->started(cause);
    m_machine.callMacro(systemMacro(cause));
    runUntilIdle();
}

void Emulator::startWithoutMacro()
{
    m_machine.port.restart();
    m_machine =
        Machine(model(), std::move(m_machine.flash), std::move(m_machine.port), m_machine.observer);
    m_touches.clear();
    m_commandsInARow = 0;
    if (const Status mounted = m_machine.flash.mount(); !mounted)
        m_machine.report(mounted.message());
    applyDefaults(m_machine);
}

void Emulator::advance(Milliseconds duration)
{
    while (duration.count() > 0) {
        const std::optional<Milliseconds> next =
            m_machine.busyUntil > m_machine.now ? m_machine.busyUntil : m_machine.timers.nextDue();
        const Milliseconds step = next ? std::min(*next - m_machine.now, duration) : duration;
        m_machine.now += step;
        duration -= step;
        runUntilIdle();
    }
}

void Emulator::touch(const TouchEvent &event)
{
    if (event.phase == TouchPhase::Down && m_isFingerDown)
        touch({TouchPhase::Up});
    m_isFingerDown = event.phase != TouchPhase::Up;
    if (m_touches.size() >= MaxWaitingTouches)
        m_touches.pop_back();
    m_touches.push_back(event);
    runUntilIdle();
}

void Emulator::receive(QByteArrayView bytes)
{
    for (const char byte : bytes) {
        const qsizetype before = m_machine.port.input().size();
        m_machine.port.receive(byte, m_machine.now);
        if (m_machine.port.input().size() != before)
            runUntilIdle();
    }
}

void Emulator::execute(QByteArrayView commands)
{
    m_machine.port.addInput(commands);
    runUntilIdle();
}

void Emulator::runUntilIdle()
{
    while (m_machine.busyUntil <= m_machine.now
           && (stepMacro() || stepTouch() || stepHost() || stepTimers())) {
    }
}

bool Emulator::stepMacro()
{
    MacroStack::Call *call = m_machine.macros.current();
    if (!call) {
        m_commandsInARow = 0;
        return false;
    }

    const Decoded decoded = decodeCommand(model(), QByteArrayView(call->body).sliced(call->offset));
    if (decoded.kind == Decoded::Kind::Incomplete) {
        call->offset = call->body.size();
        m_machine.report(Tr::tr("%1 ends in the middle of a command").arg(describe(call->key)));
        return true;
    }
    call->offset += decoded.length;
    perform(m_machine, decoded);
    m_machine.wantsRestart = false; // Only the host programs and restarts the display.

    if (m_machine.busyUntil > m_machine.now)
        m_commandsInARow = 0;
    else if (m_commandsInARow < InstantCommands)
        ++m_commandsInARow;
    else
        m_machine.busyUntil = m_machine.now + SlowCommand;
    return true;
}

bool Emulator::stepTouch()
{
    if (m_touches.empty())
        return false;
    handleTouch(m_machine, m_touches.front());
    m_touches.pop_front();
    return true;
}

bool Emulator::stepHost()
{
    const Decoded decoded = decodeCommand(model(), m_machine.port.input());
    if (decoded.kind == Decoded::Kind::Incomplete) {
        m_machine.port.awaitMoreInput();
        return false;
    }
    m_machine.port.consumeInput(decoded.length);
    if (decoded.kind == Decoded::Kind::Command)
        m_machine.timers.stopAutomatic();
    perform(m_machine, decoded);
    if (m_machine.wantsRestart)
        start();
    return true;
}

bool Emulator::stepTimers()
{
    const std::optional<ObjectKey> macro = m_machine.timers.takeDue(m_machine.now);
    if (macro)
        m_machine.callMacro(*macro);
    return macro.has_value();
}

Raster Emulator::screen() const
{
    const Screen &screen = m_machine.screen;
    if (screen.isBlanked)
        return Raster(screen.graphics.size());
    Raster cells = screen.shownCells();
    m_machine.terminal.drawOver(cells);
    return resolveFlashing(std::move(cells), screen.isInSecondFlashPhase(m_machine.now));
}

int Emulator::backlight() const
{
    return m_machine.outputs.backlight.isOn(m_machine.now) ? m_machine.outputs.brightness : 0;
}

} // namespace edip
