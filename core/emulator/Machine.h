#pragma once

#include "device/Reply.h"
#include "emulator/EmulatorObserver.h"
#include "emulator/Flash.h"
#include "emulator/HostPort.h"
#include "emulator/MacroStack.h"
#include "emulator/MacroTimers.h"
#include "emulator/Menu.h"
#include "emulator/Outputs.h"
#include "emulator/Terminal.h"
#include "emulator/TouchPanel.h"

namespace edip {

struct TextSettings {
    TextStyle style;
    LinkMode mode = LinkMode::Replace;
    Flashing flashing = Flashing::Steady;
};

struct LineSettings {
    QSize pen{1, 1};
    LinkMode mode = LinkMode::Set;
    QPoint lastPoint;
};

struct PictureSettings {
    QSize zoom{1, 1};
    Angle angle = Angle::Upright;
    LinkMode mode = LinkMode::Replace;
    Flashing flashing = Flashing::Steady;
};

/// The one menu that can be open, and the key that it belongs to.
struct MenuState {
    TextStyle style;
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

/// The blocks of a running display. They do not know each other, so the whole can be copied;
/// the functions in `commands/` and TouchInput make them work together.
struct Machine {
    Machine(const Model &model, Flash flash, HostPort port, EmulatorObserver *observer);

    const Model *model;
    EmulatorObserver *observer; ///< May be null.
    Milliseconds now{0};        ///< Since the display started.
    Milliseconds busyUntil{0};
    bool wantsRestart = false;

    Flash flash;
    HostPort port;
    Screen screen;
    Terminal terminal;
    TouchPanel touch;
    MacroStack macros;
    MacroTimers timers;
    Outputs outputs;
    std::map<int, Bargraph> bargraphs;
    MenuState menu;
    std::optional<Contact> contact;

    TextSettings text;
    LineSettings lines;
    PictureSettings pictures;
    TouchSettings touchSettings;

    Painter painter() { return Painter(screen.graphics); }
    void report(const QString &fault) const;
    void reply(ReplyKind kind, std::initializer_list<int> payload);

    /// Reports a missing object, and returns null.
    const ImageSet *images(ObjectKind kind, int number);

    /// The terminal's font stands in for a missing one.
    const Font &font(int number);

    /// Reports a full touch panel, and returns null.
    TouchArea *addTouchArea(TouchArea area);

    /// The macro runs next. Returns false if it is not defined.
    bool callMacro(const ObjectKey &key);
};

} // namespace edip
