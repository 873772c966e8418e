#include "device/CommandSpec.h"

#include "device/ParameterNames.h"
#include "device/Tr.h"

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

QString Parameter::shownName() const
{
    return ownTranslation.isEmpty() ? translatedName(name) : ownTranslation;
}

QString CommandSpec::name() const
{
    const QString word = QString::fromLatin1(letters);
    return isStatement(id) ? QString(word + ':') : QString('#' + word);
}

int CommandSpec::indexOf(const char *parameter) const
{
    const auto found = std::ranges::find(parameters, QLatin1String(parameter), &Parameter::name);
    if (found == parameters.end())
        qFatal("#%s has no parameter '%s'", letters.constData(), parameter);
    return static_cast<int>(found - parameters.begin());
}

QString CommandSpec::signature() const
{
    QStringList names;
    for (const Parameter &parameter : parameters)
        names.append(parameter.isOptional ? '[' + parameter.shownName() + ']'
                                          : parameter.shownName());
    return (name() + ' ' + names.join(", ")).trimmed();
}

QString CommandSpec::summary() const
{
    if (laterValue) {
        return Tr::tr("%1 (the value %2 since firmware %3)")
            .arg(help, QString::number(laterValue->value), laterValue->since.text());
    }
    return since == FirmwareVersion() ? help
                                      : Tr::tr("%1 (since firmware %2)").arg(help, since.text());
}

} // namespace edip
