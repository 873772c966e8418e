#include "device/ObjectKind.h"

#include "device/Tr.h"

namespace edip {
namespace {

QString describeSystemMacro(StartCause cause)
{
    switch (cause) {
    case StartCause::PowerOn: return Tr::tr("the power-on macro");
    case StartCause::Reset: return Tr::tr("the reset macro");
    case StartCause::Watchdog: return Tr::tr("the watchdog macro");
    case StartCause::BrownOut: return Tr::tr("the brown-out macro");
    }
    return {};
}

QString describeNumbered(ObjectKind kind, int number)
{
    switch (kind) {
    case ObjectKind::String: return Tr::tr("string %1").arg(number);
    case ObjectKind::Font: return Tr::tr("font %1").arg(number);
    case ObjectKind::Pattern: return Tr::tr("pattern %1").arg(number);
    case ObjectKind::Border: return Tr::tr("border %1").arg(number);
    case ObjectKind::Button: return Tr::tr("button %1").arg(number);
    case ObjectKind::Picture: return Tr::tr("picture %1").arg(number);
    case ObjectKind::Animation: return Tr::tr("animation %1").arg(number);
    case ObjectKind::Instrument: return Tr::tr("instrument %1").arg(number);
    case ObjectKind::Macro: return Tr::tr("macro %1").arg(number);
    case ObjectKind::TouchMacro: return Tr::tr("touch macro %1").arg(number);
    case ObjectKind::MenuMacro: return Tr::tr("menu macro %1").arg(number);
    case ObjectKind::PortMacro: return Tr::tr("port macro %1").arg(number);
    case ObjectKind::BitMacro: return Tr::tr("bit macro %1").arg(number);
    case ObjectKind::MatrixMacro: return Tr::tr("matrix macro %1").arg(number);
    case ObjectKind::AnalogMacro: return Tr::tr("analogue macro %1").arg(number);
    case ObjectKind::ProcessMacro: return Tr::tr("process macro %1").arg(number);
    case ObjectKind::SystemMacro: return describeSystemMacro(static_cast<StartCause>(number));
    case ObjectKind::Placing: return Tr::tr("a part");
    }
    return {};
}

} // namespace

QString describe(const ObjectKey &key)
{
    QString name = describeNumbered(key.kind, key.number);
    if (key.page == 0)
        return name;
    return Tr::tr("%1 on page %2").arg(name).arg(key.page);
}

} // namespace edip
