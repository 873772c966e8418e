#include "design/ReadOuts.h"

#include "compiler/flow/KnownSettings.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// The whole part, the separator, the decimals and the unit. Dashes may stand for digits.
QRegularExpressionMatch matchSample(const QString &sample)
{
    static const QRegularExpression number(R"(^(\+?[-\d]+)(?:([.,])([-\d]+))?((?:[^\d:.,-].*)?)$)");
    return number.match(sample);
}

} // namespace

bool isReadOut(const CommandSource &source)
{
    return source.mark == Mark::ReadOut && drawsText(source.command.id());
}

ReadOutFormat readOutFormat(const QString &sample)
{
    const QRegularExpressionMatch match = matchSample(sample);
    return match.hasMatch()
               ? ReadOutFormat{static_cast<int>(match.capturedLength(3)), match.captured(4)}
               : ReadOutFormat{};
}

QString reformatted(const QString &sample, const ReadOutFormat &format)
{
    const QRegularExpressionMatch match = matchSample(sample);
    if (!format.decimals)
        return match.hasMatch() ? "Text" : sample;
    const QString whole = match.hasMatch() ? match.captured(1) : "0";
    const QString fraction =
        match.captured(3).leftJustified(*format.decimals, whole.endsWith('-') ? '-' : '0', true);
    return whole + (fraction.isEmpty() ? "" : match.captured(2).leftJustified(1, '.')) + fraction
           + format.unit;
}

std::vector<ReadOut> findReadOuts(const SourceLines &lines)
{
    std::vector<ReadOut> readOuts;
    for (const auto &[key, macro] : lines.build().sourceMap) {
        const CommandSource *clearing = nullptr;
        for (const CommandSource &source : macro.commands) {
            if (isReadOut(source))
                readOuts.push_back(
                    {lines.statementAt(source.location).annotation.name, key, &source,
                     source.command.id() == CommandId::DrawTextBox ? nullptr : clearing});
            if (source.command.id() == CommandId::ClearArea)
                clearing = &source;
            else if (!isSetting(source.command))
                clearing = nullptr; // Only settings may stand between the two.
        }
    }
    return readOuts;
}

} // namespace edip
