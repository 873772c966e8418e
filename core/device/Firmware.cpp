#include "device/Firmware.h"

#include <QRegularExpression>

namespace edip {

QString FirmwareVersion::text() const
{
    return QString("%1.%2").arg(generation).arg(revision);
}

std::optional<FirmwareVersion> parseFirmwareVersion(const QString &text)
{
    static const QRegularExpression form(R"(\A[Vv]?([1-9])\.([0-9])\z)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return FirmwareVersion{match.captured(1).toInt(), match.captured(2).toInt()};
}

FirmwareVersion firmwareVersionIn(const QString &answer)
{
    static const QRegularExpression version(R"(V ?([1-9]\.[0-9]))");
    return parseFirmwareVersion(version.match(answer).captured(1)).value_or(LatestFirmware);
}

} // namespace edip
