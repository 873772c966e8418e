#pragma once

#include "device/CommandCodec.h"
#include "emulator/Machine.h"
#include "emulator/TouchEvent.h"
#include "formats/flash/UploadFile.h"

#include <deque>

namespace edip {

/// One display: bytes, touches and time go in, pixels and replies come out.
///
/// It has no clock of its own, so a run can be repeated, and a copy goes its own way from where it
/// was made. Every call returns, whatever the macros do.
class Emulator
{
public:
    /// The display does nothing until start().
    explicit Emulator(const Model &model, FlashMemory memory = {}, const DisplayTraits &traits = {},
                      const FlashLayout &layout = {});

    /// One that holds this project.
    explicit Emulator(const Upload &project, const DisplayTraits &traits = {})
        : Emulator(*project.model, project.memory, traits, project.layout)
    {}

    void setObserver(EmulatorObserver *observer) { m_machine.observer = observer; }

    /// Before start(). It then starts sooner if the two hold the same fonts or pictures.
    void learnFrom(const Emulator &other) { m_machine.flash.learnFrom(other.m_machine.flash); }

    /// Forgets all but the flash, and runs the system macro for `cause`.
    void start(StartCause cause = StartCause::PowerOn);

    /// As with the DPOM pin held low, which is the way out of an endless power-on macro.
    void startWithoutMacro();

    void advance(Milliseconds duration);
    void touch(const TouchEvent &event);

    /// When it will next do something by itself, on the clock of `machine().now`.
    std::optional<Milliseconds> nextEvent() const;

    /// By the observer, before a command. Meanwhile no time passes, and input waits.
    bool isHeld() const { return m_isHeld; }
    void resume();

    /// Keeps this page selected whatever the macros choose, also after a restart. None frees it.
    void pinPage(std::optional<int> page) { m_pinnedPage = page; }
    int page() const { return m_pinnedPage.value_or(m_machine.macroSettings.page); }

    // The pins of the colour models. Inputs, channels and keys count from 1; key 0 is a release.
    void setInput(int input, bool isHigh);
    void setVoltage(int channel, int millivolts);
    void pressMatrixKey(int key);

    /// The levels that it finds when it starts; they cause no events.
    void setPins(const Pins &pins) { m_machine.retained.pins = pins; }

    /// The write protection pin.
    void protectMemory(bool isProtected) { m_machine.flash.setProtected(isProtected); }

    // The serial line, which carries packets unless the protocol is off.
    void receive(QByteArrayView bytes);
    QByteArray takeTransmitted() { return m_machine.port.takeTransmitted(); }

    // Past the protocol: straight into the receive buffer, and out of the send buffer.
    void execute(QByteArrayView commands);
    QByteArray takeReplies() { return m_machine.port.takeReplies(); }

    /// What is seen now, the way the panel is built, whatever `#DO` says: 0 and 1 on a monochrome
    /// model, else RGB565.
    Raster screen() const;

    /// The same for someone who has mounted it as `#DO` says, so in the coordinates of commands.
    Raster uprightScreen() const;

    /// What `#UH` would send of the whole screen.
    Raster hardcopy() const;

    /// In percent; 0 while it is off.
    int backlight() const;

    const Model &model() const { return *m_machine.model; }
    const Machine &machine() const { return m_machine; }
    const FlashMemory &memory() const { return m_machine.flash.memory(); }

private:
    Decoded decode(QByteArrayView bytes) const;
    void runUntilIdle();
    bool stepMacro();
    bool stepEvent();
    bool stepTouch();
    bool stepHost();
    bool stepTimers();
    void playDue();

    Machine m_machine;
    std::deque<TouchEvent> m_touches; ///< Waiting for the display to be free.
    bool m_isFingerDown = false;
    int m_commandsInARow = 0;
    bool m_isHeld = false;
    bool m_isResuming = false;
    std::optional<int> m_pinnedPage;
};

} // namespace edip
