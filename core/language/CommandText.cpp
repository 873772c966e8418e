#include "language/CommandText.h"

#include "device/Bytes.h"
#include "formats/TextFile.h"

#include <QStringList>

namespace edip {
namespace {

std::optional<QChar> readableAs(char byte, bool hasStockCodes)
{
    if (byte >= ' ' && byte <= '~' && byte != '"')
        return QChar(byte);
    if (hasStockCodes) {
        const qsizetype index = StockLetterCodes.indexOf(byte);
        return index < 0 ? std::nullopt : std::optional(StockLetters[index]);
    }
    const QChar letter = fromWindows1252({&byte, 1}).front();
    return letter.isLetter() ? std::optional(letter) : std::nullopt;
}

} // namespace

QString bytesAsSource(QByteArrayView bytes, bool hasStockCodes)
{
    QStringList items;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const std::optional<QChar> character = readableAs(bytes[i], hasStockCodes);
        if (!character)
            items.append(QString::number(byteAt(bytes, i)));
        else if (!items.isEmpty() && items.back().endsWith('"'))
            items.back().insert(items.back().size() - 1, *character);
        else
            items.append(QString('"') + *character + '"');
    }
    return items.isEmpty() ? "\"\"" : items.join(',');
}

QString bytesAsText(QByteArrayView bytes, bool hasStockCodes)
{
    QString text;
    for (const char byte : bytes) {
        const QChar character =
            readableAs(byte, hasStockCodes).value_or(fromWindows1252({&byte, 1}).front());
        text += character.isPrint() ? character : QChar(' ');
    }
    return text;
}

QString commandAsSource(const Command &command)
{
    const std::vector<Parameter> &parameters = command.spec->parameters;
    QStringList arguments;
    for (std::size_t i = 0; i < std::size_t(command.numbers.size()); ++i) {
        const int number = command.number(static_cast<int>(i));
        const bool isLetter = i < parameters.size() && parameters[i].kind == ParameterKind::Letter
                              && number >= 'A' && number <= 'Z';
        arguments.append(isLetter ? QString("'%1'").arg(QChar(number)) : QString::number(number));
    }
    const ParameterKind last = parameters.empty() ? ParameterKind::Number : parameters.back().kind;
    if (last == ParameterKind::Image)
        arguments.append('{' + hexText(command.data) + '}');
    else if (last == ParameterKind::ByteList
             || (!parameters.empty() && parameters.back().endsWithZero()))
        arguments.append(bytesAsSource(command.data, true));
    return (command.spec->name() + ' ' + arguments.join(',')).trimmed();
}

} // namespace edip
