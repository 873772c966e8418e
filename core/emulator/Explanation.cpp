#include "emulator/Explanation.h"

#include "device/Tr.h"

namespace edip {

QString whyTouchIsIdle(const Emulator &display, QPoint pixel)
{
    const Machine &machine = display.machine();
    if (!machine.touchSettings.isEnabled)
        return Tr::tr("The touch panel is switched off with #AA 0.");
    if (machine.busyUntil > machine.now)
        return Tr::tr("The touch has to wait: a macro is still running.");
    if (machine.menu.open)
        return {};
    const TouchArea *area = machine.touch.findAt(machine.screen.fromPanel(pixel));
    if (!area)
        return Tr::tr("There is no touch area at %1, %2.").arg(pixel.x()).arg(pixel.y());
    if (area->kind != TouchKind::Key && area->kind != TouchKind::Switch)
        return {};
    if (area->downCode == 0 && area->unusedCode != 0)
        return Tr::tr("This switch sends nothing: its down code is 0, and in a radio group the up "
                      "code is ignored.");
    if (area->downCode == 0 && area->upCode == 0)
        return Tr::tr("Both codes of this key are 0, so it runs no macro and sends nothing.");
    const auto disabled = machine.macroSettings.disabled.find(ObjectKind::TouchMacro);
    for (const int code : {area->downCode, area->upCode}) {
        const ObjectKey macro{ObjectKind::TouchMacro, code, machine.macroSettings.page};
        if (code != 0 && disabled != machine.macroSettings.disabled.end() && disabled->second[code]
            && machine.flash.find(macro))
            return Tr::tr("This key runs %1, which is disabled.").arg(describe(macro));
    }
    return {};
}

QString describe(const TouchArea &area)
{
    const QString codes = QString("%1/%2").arg(area.downCode).arg(area.upCode);
    switch (area.kind) {
    case TouchKind::Key: return Tr::tr("key %1").arg(codes);
    case TouchKind::Switch: return Tr::tr("switch %1").arg(codes);
    case TouchKind::Bargraph: return Tr::tr("bargraph %1").arg(area.number);
    case TouchKind::Instrument: return Tr::tr("instrument %1").arg(area.number);
    case TouchKind::DrawingArea: return Tr::tr("drawing area");
    case TouchKind::FreeArea: return Tr::tr("free area");
    case TouchKind::MenuKey:
    case TouchKind::MenuItem: return Tr::tr("menu %1").arg(area.menu.firstCode);
    case TouchKind::Keyboard: return Tr::tr("keyboard");
    case TouchKind::EditBox: return Tr::tr("edit box %1").arg(area.number);
    }
    return {};
}

} // namespace edip
