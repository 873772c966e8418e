#include "language/CommandText.h"

#include "device/Bytes.h"
#include "formats/Characters.h"
#include "formats/TextFile.h"
#include "language/CodedText.h"

#include <QStringList>

namespace edip {

const CharactersByCode &stockLetters()
{
    static const CharactersByCode letters = [] {
        CharactersByCode all;
        for (qsizetype i = 0; i < StockLetters.size(); ++i)
            all[byteAt(StockLetterCodes, i)] = StockLetters[i].unicode();
        return all;
    }();
    return letters;
}

const CharactersByCode &windowsLetters()
{
    static const CharactersByCode letters = [] {
        CharactersByCode all = charactersOf("windows-1252");
        std::erase_if(all, [](const auto &entry) { return !QChar::isLetter(entry.second); });
        return all;
    }();
    return letters;
}

QString bytesAsSource(QByteArrayView bytes, const CharactersByCode &letters)
{
    CodedText text = rawText(bytes);
    for (CodedCharacter &each : text) {
        if (const auto letter = letters.find(each.code); letter != letters.end())
            each = {letter->second, letter->first, CodeOrigin::Table};
    }
    return sourceOf(text);
}

QString bytesAsText(QByteArrayView bytes, const CharactersByCode &letters)
{
    QString text;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const auto letter = letters.find(byteAt(bytes, i));
        const char32_t character = letter != letters.end()
                                       ? letter->second
                                       : fromWindows1252(bytes.sliced(i, 1)).front().unicode();
        text += textOf(QChar::isPrint(character) ? character : U' ');
    }
    return text;
}

QString commandAsSource(const Command &command, const CharactersByCode &letters)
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
        arguments.append(bytesAsSource(command.data, letters));
    return (command.spec->name() + ' ' + arguments.join(',')).trimmed();
}

} // namespace edip
