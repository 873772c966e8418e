#include "compiler/evaluation/Symbols.h"

#include "language/KnownLanguages.h"

#include <QLocale>

namespace edip {

CharactersByCode Symbols::namedCodes() const
{
    QList<int> numbers = codeTables.keys();
    std::ranges::sort(numbers);
    numbers.prepend(codeTable);
    CharactersByCode named;
    for (const int number : std::as_const(numbers)) {
        const CodeTable table = codeTables.value(number);
        QList<QChar> characters = table.keys();
        std::ranges::sort(characters);
        for (const QChar character : std::as_const(characters)) {
            if (!character.isSurrogate())
                named.try_emplace(uchar(table[character]), character.unicode());
        }
    }
    return named;
}

std::optional<int> Symbols::findValue(const QString &name) const
{
    // Each placing looks up its arguments, and numbered names are quickest told apart by the end.
    const bool isNumbered = !name.isEmpty() && name.back().isDigit();
    const auto found = std::ranges::find_if(values, [&](const ValueDefinition &value) {
        return value.name.size() == name.size() && (!isNumbered || value.name.back() == name.back())
               && value.name.compare(name, Qt::CaseInsensitive) == 0;
    });
    return found == values.end() ? std::nullopt : std::optional(int(found - values.begin()));
}

QStringList Symbols::valueNames() const
{
    QStringList names;
    for (const ValueDefinition &value : values)
        names.append(value.name);
    return names;
}

std::vector<CodedText> ValueDefinition::wordsOn(int page) const
{
    const CodedText &sample = sampleOn(page);
    if (format.kind == ValueKind::Text)
        return {sample};
    if (format.kind == ValueKind::Number) {
        const QString unit = &sample == &samples.at(0)
                                 ? format.look.unit
                                 : NumberSample::parse(readableText(sample)).value().unit;
        return {sample.last(unit.toUcs4().size())};
    }
    std::vector<CodedText> names(1);
    for (const CodedCharacter each : sample) {
        if (each.code == '|')
            names.emplace_back();
        else
            names.back().append(each);
    }
    return names.size() > 1 ? names : std::vector{rawText("off"), rawText("on")};
}

NumberSample ValueDefinition::lookOn(int page, const KnownLanguage *language) const
{
    if (page != 0 && samples.contains(page))
        return NumberSample::parse(readableText(samples.at(page))).value();
    NumberSample look = format.look;

    // A value has our digits, which the signs of a language with its own would not suit.
    if (const QLocale locale(language ? language->code : QString());
        language && locale.zeroDigit() == "0") {
        look.decimalSign = plainSign(locale.decimalPoint().front());
        if (look.groupSign)
            look.groupSign = plainSign(locale.groupSeparator().front());
    }
    return look;
}

CodedText ValueDefinition::shownSample(int page) const
{
    if (!format.names.isEmpty())
        return wordsOn(page).at(format.initial.number.value());
    CodedText sample = sampleOn(page);
    if (const int zero = format.look.showsPlus ? 1 : 0;
        format.look.hasLeadingZeros && !format.initial.number)
        sample[zero] = sample.at(zero + 1); // "0--" shows as dashes alone.
    return sample;
}

} // namespace edip
