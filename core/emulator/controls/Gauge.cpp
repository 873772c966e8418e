#include "emulator/controls/Gauge.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace edip {

int GaugeRange::clamp(int value) const
{
    return std::clamp(value, std::min(start, end), std::max(start, end));
}

int GaugeRange::stepsTo(int value, int steps) const
{
    const int span = std::abs(end - start);
    return span == 0 ? 0 : (2 * std::abs(clamp(value) - start) * steps + span) / (2 * span);
}

int GaugeRange::valueAt(int step, int steps) const
{
    if (steps <= 0)
        return start;
    const int distance =
        (2 * std::clamp(step, 0, steps) * std::abs(end - start) + steps) / (2 * steps);
    return end >= start ? start + distance : start - distance;
}

std::optional<Scale> Scale::parse(const QByteArray &text)
{
    static const QString point = R"((\d{1,5})=([-+]?\d{0,5})(?:([.,])(\d{0,4}))?)";
    static const QRegularExpression form('^' + point + ';' + point + ";?$");
    const QRegularExpressionMatch match = form.match(QString::fromLatin1(text).remove(' '));
    if (!match.hasMatch())
        return std::nullopt;

    Scale scale;
    scale.m_decimals = static_cast<int>(std::max(match.capturedLength(4), match.capturedLength(8)));
    scale.m_separator = (match.captured(3) + match.captured(7)).contains(',') ? ',' : '.';
    for (const int i : {0, 1}) {
        scale.m_raw[i] = match.captured(4 * i + 1).toInt();
        scale.m_shown[i] = (match.captured(4 * i + 2)
                            + match.captured(4 * i + 4).leftJustified(scale.m_decimals, '0'))
                               .toLongLong();
    }
    return scale.m_raw[0] == scale.m_raw[1] ? std::nullopt : std::optional(scale);
}

QByteArray Scale::format(int raw) const
{
    const double rise =
        double((raw - m_raw[0]) * (m_shown[1] - m_shown[0])) / double(m_raw[1] - m_raw[0]);
    const qint64 value = std::llround(double(m_shown[0]) + rise);
    QByteArray digits = QByteArray::number(std::abs(value)).rightJustified(m_decimals + 1, '0');
    if (m_decimals > 0)
        digits.insert(digits.size() - m_decimals, m_separator);
    return value < 0 ? '-' + digits : digits;
}

void Reading::draw(const Painter &painter, const Palette &palette, const Font &font, int raw)
{
    const Inks inks = palette.inks(style.colours);
    painter.fill(covered, inks.background);
    covered = drawText(painter, SetText(scale.format(raw), font, style), {position, style.angle},
                       Alignment::Right, inks);
}

} // namespace edip
