#pragma once

#include "device/Reply.h"
#include "emulator/Animation.h"
#include "emulator/EmulatorObserver.h"
#include "emulator/Flash.h"
#include "emulator/MacroStack.h"
#include "emulator/MacroTimers.h"
#include "emulator/Settings.h"
#include "emulator/Terminal.h"
#include "emulator/controls/EditBox.h"
#include "emulator/controls/Instrument.h"
#include "emulator/controls/Keyboard.h"
#include "emulator/controls/TouchPanel.h"
#include "emulator/io/HostPort.h"
#include "emulator/io/Outputs.h"

#include <deque>

namespace edip {

/// What outlasts a restart, besides the flash.
struct Retained {
    Pins pins;
    BrightnessSettings brightness;
    std::array<Calibration, AnalogChannelCount> calibrations;
};

/// The one menu that can be open, and the key that it belongs to.
struct MenuState {
    MenuStyle style;
    std::optional<Menu> open;
    std::optional<int> keyId; ///< Set already while the host is asked to open it.
};

/// The finger, from touching an area to letting go.
struct Contact {
    int areaId = 0;
    QPoint position;
    bool openedMenu = false;
    bool hasLeftArea = false;
};

/// The blocks of a running display. They do not know each other, so the whole can be copied; the
/// functions in `commands/`, `controls/` and `io/` make them work together. Blocks may point at
/// decoded fonts and pictures, which never change and which all copies of the flash share.
struct Machine {
    Machine(const Model &model, const DisplayTraits &traits, Flash flash, HostPort port,
            const Retained &retained, EmulatorObserver *observer);

    const Model *model;
    DisplayTraits traits;
    EmulatorObserver *observer; ///< May be null.
    Milliseconds now{0};        ///< Since the display started.
    Milliseconds busyUntil{0};
    bool wantsRestart = false;
    Retained retained;

    Flash flash;
    HostPort port;
    Screen screen;
    Palette palette;
    Terminal terminal;

    MacroStack macros;
    std::deque<ObjectKey> waitingMacros; ///< Of events; they run once the display is free.
    MacroTimers timers;
    MacroSettings macroSettings;

    TouchPanel touch;
    std::optional<Contact> contact;
    std::map<int, Bargraph> bargraphs;
    std::map<int, Instrument> instruments;
    std::map<int, Animation> animations;
    MenuState menu;
    std::map<int, EditBox> editBoxes;
    int activeEditBox = 0; ///< 0 for none.
    std::optional<ShownKeyboard> keyboard;

    Outputs outputs;
    SoundQueue sounds;
    DigitalInputs inputs;
    AnalogInputs analog;

    DrawingSettings drawing;
    GaugeSettings gaugeSettings;
    TouchSettings touchSettings;
    EditBoxSettings editSettings;
    KeyboardSettings keyboardSettings;

    Painter painter() { return screen.painter(); }
    void erase(const QRect &area)
    {
        painter().fill(area, palette.ink(drawing.displayColours.background));
    }
    void print(QByteArrayView text) { terminal.print(text, painter()); }

    void report(const QString &fault) const;
    void sound(const Sound &sound) const;
    void reply(ReplyKind kind, std::initializer_list<int> payload);

    /// From the selected page. Reports a missing object, and returns null.
    const ImageSet *images(ObjectKind kind, int number);

    /// For the kinds of which number 0 means none.
    const ImageSet *optionalImages(ObjectKind kind, int number)
    {
        return number == 0 ? nullptr : images(kind, number);
    }

    /// The terminal's font stands in for a missing one.
    const Font &font(int number);

    /// Puts in the stored strings that the text names.
    QByteArray expand(const QByteArray &text) const;

    /// Reports a full touch panel, and returns null.
    TouchArea *addTouchArea(TouchArea area);

    // Both return false if the macro is not defined. A disabled one is defined, but does not run.
    bool callMacro(ObjectKind kind, int number);
    bool queueMacro(ObjectKind kind, int number);

    /// Runs the macro of that number, or else sends the code to the host.
    void deliverCode(ObjectKind macroKind, ReplyKind replyKind, int code);

    /// Calibrated. Channels count from 1.
    int millivolts(int channel) const;
};

} // namespace edip
