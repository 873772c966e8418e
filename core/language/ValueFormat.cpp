#include "language/ValueFormat.h"

#include "device/Tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

const QStringList &offAndOn()
{
    static const QStringList names = {"off", "on"};
    return names;
}

qsizetype indexOfName(const QStringList &names, const QString &name)
{
    const auto found = std::ranges::find_if(names, [&name](const QString &each) {
        return each.trimmed().compare(name.trimmed(), Qt::CaseInsensitive) == 0;
    });
    return found == names.end() ? -1 : found - names.begin();
}

bool isAllDashes(const QString &digits)
{
    return digits.count('-') == digits.size();
}

/// The smallest number of 32 bits stands for "unset" in the runtime.
std::optional<int> numberOf(const QString &digits)
{
    bool isNumber = false;
    const int number = digits.toInt(&isNumber);
    return isNumber && number != std::numeric_limits<int>::min() ? std::optional(number)
                                                                 : std::nullopt;
}

} // namespace

char plainSign(QChar sign)
{
    return sign.isSpace() ? ' ' : sign.unicode() < 0x80 ? sign.toLatin1() : '\'';
}

std::optional<NumberSample> NumberSample::parse(const QString &sample)
{
    // Digits that follow a blank are a group that does not fit, unless they are the 1 of "1/min".
    static const QRegularExpression form(
        R"(^(?<plus>\+?)(?<whole>-?[-\d]{1,3})"
        R"((?<group>[\h'\x{2019}]|[.,](?=[-\d]{3}[.,][-\d]))[-\d]{3}(?:\k<group>[-\d]{3})*|[-\d]++))"
        R"((?:(?!\k<group>)(?<point>[.,])(?<fraction>[-\d]++))?)"
        R"((?<unit>(?![\h'\x{2019}]\d\d)[^\d:.,-].*)?$)");
    const QRegularExpressionMatch match = form.match(sample);
    if (!match.hasMatch())
        return std::nullopt;
    const QString group = match.captured("group");
    const QString whole = match.captured("whole").remove(group);
    const QString bare = whole.startsWith('-') && !isAllDashes(whole) ? whole.sliced(1) : whole;
    NumberSample look{.decimals = int(match.capturedLength("fraction")),
                      .wholeDigits = int(bare.size()),
                      .showsPlus = match.capturedLength("plus") > 0,
                      .hasLeadingZeros = bare.size() > 1 && bare.startsWith('0'),
                      .decimalSign = match.captured("point") == "," || group == "." ? ',' : '.',
                      .unit = match.captured("unit"),
                      .digits = whole + match.captured("fraction")};
    if (look.hasLeadingZeros && isAllDashes(look.digits.sliced(1))) // As in "0--".
        look.digits[0] = '-';
    if (!group.isEmpty())
        look.groupSign = plainSign(group[0]);
    return look;
}

Result<ValueFormat> ValueFormat::of(const QString &sample)
{
    if (const qsizetype state = indexOfName(offAndOn(), sample); state >= 0)
        return ValueFormat{.kind = ValueKind::OnOff,
                           .names = offAndOn(),
                           .limits = Range{0, 1},
                           .initial = {int(state)}};

    if (sample.contains('|')) {
        const QStringList names = sample.split('|');
        for (qsizetype i = 0; i < names.size(); ++i) {
            if (indexOfName(names, names[i]) != i)
                return Failure{Tr::tr("the choice has the name '%1' twice").arg(names[i])};
        }
        return ValueFormat{.kind = ValueKind::Choice,
                           .names = names,
                           .limits = Range{0, int(names.size()) - 1},
                           .initial = {0}};
    }

    // "2026-12-31" and "12:30" only start like numbers.
    static const QRegularExpression restOfTime(R"(^:[\d-])");
    const std::optional<NumberSample> look = NumberSample::parse(sample);
    if (!look || look->unit.contains(restOfTime)
        || (!isAllDashes(look->digits) && look->digits.lastIndexOf('-') > 0))
        return ValueFormat{.initial = {.text = sample}};
    constexpr int MostDigits = 10;
    const std::optional<int> number = numberOf(look->digits);
    if (look->wholeDigits + look->decimals > MostDigits || (!number && !isAllDashes(look->digits)))
        return Failure{Tr::tr("the sample's digits must fit 32 bits, counted in its last decimal")};
    return ValueFormat{.kind = ValueKind::Number, .look = *look, .initial = {number}};
}

Result<ValueContent> ValueFormat::parse(const QString &shown) const
{
    if (kind == ValueKind::Text) {
        if (shown.toUtf8().size() > textBytes)
            return Failure{Tr::tr("this value holds at most %1 bytes of UTF-8").arg(textBytes)};
        return ValueContent{.text = shown};
    }
    if (kind != ValueKind::Number) {
        const qsizetype named = indexOfName(names, shown);
        const qsizetype index = named >= 0 ? named : numberOf(shown).value_or(-1);
        if (index < 0 || index >= names.size())
            return Failure{Tr::tr("expected one of: %1").arg(names.join(", "))};
        return ValueContent{int(index)};
    }

    QString bare = shown.trimmed();
    if (const QString unit = look.unit.trimmed(); bare.endsWith(unit))
        bare = bare.chopped(unit.size()).trimmed();
    const std::optional<NumberSample> own = NumberSample::parse(bare);
    if (own && own->unit.isEmpty() && isAllDashes(own->digits))
        return ValueContent{};
    if (own && own->unit.isEmpty()) {
        // In "12,500" the comma groups if it does so in the sample.
        const bool groups = own->decimals == 3 && own->decimalSign == look.groupSign;
        const int lacking = look.decimals - (groups ? 0 : own->decimals);
        if (const auto number =
                lacking < 0 ? std::nullopt : numberOf(own->digits + QString(lacking, '0')))
            return ValueContent{number};
    }
    return Failure{Tr::tr("expected a number such as %1, with no more decimals, that fits 32 bits")
                       .arg(textOf({initial.number.value_or(scale())}))};
}

QString ValueFormat::textOf(const ValueContent &content) const
{
    if (kind == ValueKind::Text)
        return content.text;
    if (!content.number)
        return "--";
    if (kind != ValueKind::Number)
        return names.value(*content.number).trimmed();
    QString digits =
        QString::number(std::abs(*content.number)).rightJustified(look.decimals + 1, '0');
    if (look.decimals > 0)
        digits.insert(digits.size() - look.decimals, '.');
    return *content.number < 0 ? '-' + digits : digits;
}

int ValueFormat::scale() const
{
    int whole = 1;
    for (int i = 0; i < look.decimals; ++i)
        whole *= 10;
    return whole;
}

QString kindsExpectedBy(CommandId statement, const ValueFormat &format)
{
    switch (statement) {
    case CommandId::ChooseMember:
    case CommandId::EditValue:
    case CommandId::DrawReadOut: return {};
    case CommandId::DrawEntry:
    case CommandId::BindEditBox:
        return format.names.isEmpty() ? QString() : Tr::tr("a number or a text");
    case CommandId::DrawLamp:
    case CommandId::ColourByValue:
    case CommandId::PictureByValue:
        return format.names.isEmpty() ? Tr::tr("on or off, or a choice") : QString();
    case CommandId::DrawChart:
    case CommandId::DrawSweepChart:
    case CommandId::DrawLimitLine:
        return format.kind == ValueKind::Number ? QString() : Tr::tr("a number");
    case CommandId::DrawList:
        return format.kind == ValueKind::Number && format.look.decimals == 0
                   ? QString()
                   : Tr::tr("a number without decimals");
    case CommandId::DrawDropDown:
        return format.kind == ValueKind::Choice ? QString() : Tr::tr("a choice");
    case CommandId::DrawBanner:
        return format.kind == ValueKind::Choice || format.kind == ValueKind::Text
                   ? QString()
                   : Tr::tr("a choice or a text");
    case CommandId::DrawCheckBox:
    case CommandId::ToggleValue:
        return format.names.size() == 2 ? QString() : Tr::tr("on or off, or a choice of two");
    default:
        return format.kind != ValueKind::Text ? QString()
                                              : Tr::tr("a number, on or off, or a choice");
    }
}

} // namespace edip
