#include "compiler/panel/Panel.h"

#include "device/CommandTable.h"

namespace edip {

int ValuePlace::room() const
{
    const QRect area = statement.area(0);
    return style.find(CommandId::SetTextAngle)->number("angle") % 2 == 0 ? area.width()
                                                                         : area.height();
}

const PanelScreen &Panel::screenOn(int macro, int page) const
{
    const auto own = screens.find({ObjectKind::Macro, macro, page});
    return own != screens.end() ? own->second : screens.at({ObjectKind::Macro, macro});
}

} // namespace edip
