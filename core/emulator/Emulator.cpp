#include "emulator/Emulator.h"

#include "device/CommandTable.h"
#include "device/Tr.h"
#include "emulator/commands/Handlers.h"
#include "emulator/controls/TouchInput.h"
#include "emulator/io/PinInput.h"

namespace edip {
namespace {

/// Commands take no time, until macros have run this many without a pause. From then on each takes
/// a millisecond, so that an endless macro uses up the caller's time instead of hanging it.
constexpr int InstantCommands = 20000;
constexpr Milliseconds SlowCommand{1};

constexpr std::size_t MaxWaitingTouches = 256;

constexpr Milliseconds ColourFade{500};

/// A slow flash takes fewer bytes in a second than 115200 baud bring.
constexpr qsizetype FlashPageBytes = 128;
constexpr Milliseconds FlashPageTime{15};

/// If the host's input is at a record of an upload file.
void spendWritingTime(Machine &machine, qsizetype pages)
{
    if (machine.traits.quirks.testFlag(Quirk::SlowFlash)
        && machine.port.input().startsWith("\x1B&"))
        machine.busyUntil = machine.now + pages * FlashPageTime;
}

void reportDrawing(Machine &machine, const Command *command = nullptr,
                   const std::optional<MacroPlace> &place = {})
{
    const QRect area = std::exchange(machine.screen.changedArea, {});
    if (machine.observer && !area.isEmpty())
        machine.observer->drew({area, command, place, &machine.screen.graphics});
}

void perform(Machine &machine, const Decoded &decoded, const std::optional<MacroPlace> &place)
{
    const bool isCommand = decoded.kind == Decoded::Kind::Command;
    if (isCommand)
        executeCommand(machine, decoded.command);
    else if (decoded.kind == Decoded::Kind::Character)
        machine.print({&decoded.character, 1});
    else
        machine.report(decoded.fault);
    reportDrawing(machine, isCommand ? &decoded.command : nullptr, place);
}

} // namespace

Emulator::Emulator(const Model &model, FlashMemory memory, const DisplayTraits &traits,
                   const FlashLayout &layout)
    : m_machine(
        model, traits,
        Flash(model, std::move(memory), traits.adapted(layout), traits.memoryKilobytes),
        HostPort(model, traits),
        {.brightness = {100, model.dialect == Dialect::Edip240 ? Milliseconds(0) : ColourFade}},
        nullptr)
{}

void Emulator::start(StartCause cause)
{
    startWithoutMacro();
    if (m_machine.observer)
        m_machine.observer->started(cause);
    m_machine.callMacro(ObjectKind::SystemMacro, static_cast<int>(cause));
    runUntilIdle();
}

void Emulator::startWithoutMacro()
{
    m_machine.port.restart();
    m_machine = Machine(model(), m_machine.traits, std::move(m_machine.flash),
                        std::move(m_machine.port), m_machine.retained, m_machine.observer);
    m_touches.clear();
    m_isHeld = false;
    m_commandsInARow = 0;
    if (const Status mounted = m_machine.flash.mount(); !mounted)
        m_machine.report(mounted.message());
    applyDefaults(m_machine);
    m_machine.macroSettings.page = m_pinnedPage.value_or(0);
}

void Emulator::advance(Milliseconds duration)
{
    while (duration.count() > 0 && !m_isHeld) {
        const std::optional<Milliseconds> next = nextEvent();
        const Milliseconds step =
            next ? std::clamp(*next - m_machine.now, Milliseconds(0), duration) : duration;
        m_machine.now += step;
        duration -= step;
        runUntilIdle();
    }
}

std::optional<Milliseconds> Emulator::nextEvent() const
{
    std::optional<Milliseconds> next =
        m_machine.busyUntil > m_machine.now ? m_machine.busyUntil : m_machine.timers.nextDue();
    const auto consider = [&next](std::optional<Milliseconds> due) {
        if (due && (!next || *due < *next))
            next = due;
    };
    consider(m_machine.sounds.nextDue());
    for (const auto &[number, animation] : m_machine.animations)
        consider(m_machine.timers.areProcessesEnabled() ? animation.nextDue() : std::nullopt);
    return next;
}

/// Sounds and animations go on while the display pauses.
void Emulator::playDue()
{
    const auto isDue = [this](std::optional<Milliseconds> due) {
        return due && *due <= m_machine.now;
    };
    if (isDue(m_machine.sounds.nextDue()))
        m_machine.sound(m_machine.sounds.takeNext(m_machine.now));
    for (auto &[number, animation] : m_machine.animations) {
        if (m_machine.timers.areProcessesEnabled() && isDue(animation.nextDue())) {
            animation.advance(m_machine.now);
            drawAnimation(m_machine, number);
            reportDrawing(m_machine);
        }
    }
}

void Emulator::setInput(int input, bool isHigh)
{
    handleInput(m_machine, input, isHigh);
    runUntilIdle();
}

void Emulator::setVoltage(int channel, int millivolts)
{
    handleVoltage(m_machine, channel, millivolts);
    runUntilIdle();
}

void Emulator::pressMatrixKey(int key)
{
    handleMatrixKey(m_machine, key);
    runUntilIdle();
}

void Emulator::touch(const TouchEvent &event)
{
    if (event.phase == TouchPhase::Down && m_isFingerDown)
        touch({TouchPhase::Up});
    m_isFingerDown = event.phase != TouchPhase::Up;
    if (m_touches.size() >= MaxWaitingTouches)
        m_touches.pop_back();
    m_touches.push_back({event.phase, m_machine.screen.fromPanel(event.position)});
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

void Emulator::resume()
{
    m_isResuming = std::exchange(m_isHeld, false);
    runUntilIdle();
}

/// A command of a later firmware is an unknown one: its arguments go to the terminal.
Decoded Emulator::decode(QByteArrayView bytes) const
{
    Decoded decoded = decodeCommand(model(), bytes);
    const FirmwareVersion firmware = m_machine.traits.firmware;
    if (decoded.kind != Decoded::Kind::Command || firmware >= LatestFirmware)
        return decoded;
    const std::optional<QString> lack = lackInFirmware(decoded.command, firmware);
    if (!lack)
        return decoded;
    const CommandSpec &spec = *decoded.command.spec;
    return {.kind = Decoded::Kind::Fault,
            .length = spec.since > firmware ? 1 + spec.letters.size() : decoded.length,
            .fault = *lack};
}

void Emulator::runUntilIdle()
{
    m_machine.macroSettings.page = page();
    while (!m_isHeld && m_machine.busyUntil <= m_machine.now
           && (stepMacro() || stepEvent() || stepTouch() || stepHost() || stepTimers())) {
        m_machine.macroSettings.page = page();
    }
    playDue();
}

bool Emulator::stepMacro()
{
    MacroStack::Call *call = m_machine.macros.current();
    if (!call) {
        m_commandsInARow = 0;
        return false;
    }

    const Decoded decoded = decode(QByteArrayView(call->body).sliced(call->offset));
    if (decoded.kind == Decoded::Kind::Incomplete) {
        call->offset = call->body.size();
        m_machine.report(Tr::tr("%1 ends in the middle of a command").arg(describe(call->key)));
        return true;
    }
    const MacroPlace place{call->key, call->offset};
    m_isHeld = !std::exchange(m_isResuming, false) && m_machine.observer
               && m_machine.observer->holdsBefore(place);
    if (m_isHeld)
        return true;
    call->offset += decoded.length;
    perform(m_machine, decoded, place);
    m_machine.wantsRestart = false; // Only the host programs and restarts the display.

    if (m_machine.busyUntil > m_machine.now)
        m_commandsInARow = 0;
    else if (m_commandsInARow < InstantCommands)
        ++m_commandsInARow;
    else
        m_machine.busyUntil = m_machine.now + SlowCommand;
    return true;
}

bool Emulator::stepEvent()
{
    if (m_machine.waitingMacros.empty())
        return false;
    m_machine.callMacro(m_machine.waitingMacros.front().kind,
                        m_machine.waitingMacros.front().number);
    m_machine.waitingMacros.pop_front();
    return true;
}

bool Emulator::stepTouch()
{
    if (m_touches.empty())
        return false;
    handleTouch(m_machine, m_touches.front());
    m_touches.pop_front();
    reportDrawing(m_machine);
    return true;
}

bool Emulator::stepHost()
{
    const Decoded decoded = decode(m_machine.port.input());
    if (decoded.kind == Decoded::Kind::Incomplete) {
        const qsizetype before = m_machine.port.awaitMoreInput();
        spendWritingTime(m_machine,
                         m_machine.port.input().size() / FlashPageBytes - before / FlashPageBytes);
        return false;
    }
    spendWritingTime(m_machine, 1);
    m_machine.port.consumeInput(decoded.length);
    if (decoded.kind == Decoded::Kind::Command)
        m_machine.timers.stopAutomatic();
    perform(m_machine, decoded, std::nullopt);
    if (m_machine.wantsRestart)
        start();
    return true;
}

bool Emulator::stepTimers()
{
    const std::optional<ObjectKey> macro = m_machine.timers.takeDue(m_machine.now);
    if (macro)
        m_machine.callMacro(macro->kind, macro->number);
    return macro.has_value();
}

Raster Emulator::screen() const
{
    const Angle orientation = m_machine.screen.orientation;
    return orientation == Angle::Upright ? uprightScreen() : turned(uprightScreen(), orientation);
}

Raster Emulator::uprightScreen() const
{
    const Screen &screen = m_machine.screen;
    if (screen.isBlanked)
        return Raster(screen.graphics.size());
    const bool isSecondPhase = screen.isInSecondFlashPhase(m_machine.now);
    Raster cells = screen.graphics;
    if (screen.showsClipboard)
        cells = screen.clipboard.isEmpty() ? Raster(cells.size()) : screen.clipboard;
    if (model().hasFlashing) {
        m_machine.terminal.drawOver(cells, Ink::toggling(FlashBit));
        return resolveFlashing(std::move(cells), isSecondPhase);
    }
    m_machine.terminal.drawOver(cells, isSecondPhase ? m_machine.palette.invertingInk() : NoInk);
    return cells;
}

Raster Emulator::hardcopy() const
{
    const Raster &cells = m_machine.screen.graphics;
    return model().hasFlashing ? resolveFlashing(cells, false) : cells;
}

int Emulator::backlight() const
{
    return m_machine.outputs.backlight.isOn(m_machine.now)
               ? m_machine.outputs.dimmer.percentAt(m_machine.now)
               : 0;
}

} // namespace edip
