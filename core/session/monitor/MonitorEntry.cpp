#include "session/monitor/MonitorEntry.h"

#include "device/Bytes.h"

namespace edip {

QString MonitorEntry::line() const
{
    constexpr int ShownBytes = 12;
    const QString hex =
        hexText(bytes.left(ShownBytes))
        + (bytes.size() > ShownBytes ? " +" + QString::number(bytes.size() - ShownBytes) : "");
    return QString::number(static_cast<double>(time.count()) / 1000, 'f', 3).rightJustified(8)
           + (direction == Traffic::Direction::ToDisplay ? " > " : " < ")
           + hex.leftJustified(3 * ShownBytes + 6) + (kind == Kind::Problem ? "! " : "  ") + text;
}

QString shortened(const QString &text)
{
    constexpr int LongestText = 160;
    return text.size() > LongestText ? text.left(LongestText) + "…" : text;
}

} // namespace edip
