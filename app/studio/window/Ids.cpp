#include "studio/window/Ids.h"

#include <QMetaEnum>

namespace edip {
namespace {

template <typename Id>
QString lowerCamelKey(Id id)
{
    const QString key = QMetaEnum::fromType<Id>().valueToKey(static_cast<int>(id));
    return key.first(1).toLower() + key.sliced(1);
}

} // namespace

QString nameOf(ActionId id)
{
    return lowerCamelKey(id);
}

QString nameOf(DockId id)
{
    return lowerCamelKey(id);
}

} // namespace edip
