#include "canvas/properties/ShownNames.h"

#include "device/Tr.h"
#include "insight/Lookup.h"

namespace edip {

QString shownNameOf(const Design &design, const ObjectKey &macro)
{
    if (QString name = constantOf(design.build(), macro); !name.isEmpty())
        return name;
    const auto &screens = design.screens();
    if (const auto screen = std::ranges::find(screens, macro); screen != screens.end())
        return Tr::tr("Screen %1").arg(screen - screens.begin() + 1);
    const auto &parts = design.parts();
    if (const auto part = std::ranges::find(parts, macro); part != parts.end())
        return Tr::tr("Part %1").arg(part - parts.begin() + 1);
    return design.nameOf(macro);
}

} // namespace edip
