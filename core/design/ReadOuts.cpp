#include "design/ReadOuts.h"

#include "compiler/flow/KnownSettings.h"
#include "language/ValueFormat.h"

namespace edip {

bool isReadOut(const CommandSource &source)
{
    return source.mark == Mark::ReadOut && drawsText(source.command.id());
}

ReadOutFormat readOutFormat(const QString &sample)
{
    const std::optional<NumberSample> number = NumberSample::parse(sample);
    return number ? ReadOutFormat{number->decimals, number->unit} : ReadOutFormat{};
}

QString reformatted(const QString &sample, const ReadOutFormat &format)
{
    const std::optional<NumberSample> old = NumberSample::parse(sample);
    if (!format.decimals)
        return old ? "Text" : sample;
    const QString number = old ? sample.chopped(old->unit.size()) : "0";
    const int decimals = old ? old->decimals : 0;
    const QString whole = number.chopped(decimals > 0 ? decimals + 1 : 0);
    const QString fraction = number.last(decimals).leftJustified(
        *format.decimals, whole.endsWith('-') ? '-' : '0', true);
    return whole + (fraction.isEmpty() ? QString() : QString(old ? old->decimalSign : '.'))
           + fraction + format.unit;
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
