#include "device/CommandSpec.h"

#include <QStringList>

#include <algorithm>

namespace edip {

bool Parameter::allows(int value) const
{
    return range.contains(value) || std::ranges::find(specialValues, value) != specialValues.end();
}

QString Parameter::rangeText() const
{
    QString text = QString("%1..%2").arg(range.minimum).arg(range.maximum);
    for (const int value : specialValues)
        text += ", " + QString::number(value);
    return text;
}

QString CommandSpec::signature() const
{
    QStringList names;
    for (const Parameter &parameter : parameters)
        names.append(parameter.name);
    return (name() + ' ' + names.join(", ")).trimmed();
}

} // namespace edip
