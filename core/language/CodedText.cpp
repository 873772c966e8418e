#include "language/CodedText.h"

#include "formats/Characters.h"

#include <QStringList>

namespace edip {
namespace {

bool isPrintableAscii(int code)
{
    return code >= ' ' && code <= '~';
}

/// Empty for a byte that stands for no character.
QString spelling(const CodedCharacter &each)
{
    if (each.origin != CodeOrigin::Number)
        return textOf(each.character);
    return isPrintableAscii(each.code) ? textOf(each.code) : QString();
}

} // namespace

CodedText rawText(QByteArrayView bytes)
{
    CodedText text;
    text.reserve(bytes.size());
    for (const char byte : bytes)
        text.append({0, byte, CodeOrigin::Number});
    return text;
}

QByteArray codesOf(const CodedText &text)
{
    QByteArray codes(text.size(), '\0');
    std::ranges::transform(text, codes.begin(),
                           [](CodedCharacter each) { return char(each.code); });
    return codes;
}

bool hasOpenCodes(const CodedText &text)
{
    return std::ranges::any_of(text, &CodedCharacter::isOpen);
}

QString readableText(const CodedText &text)
{
    QString readable;
    for (const CodedCharacter &each : text)
        readable += spelling(each).leftJustified(1);
    return readable;
}

QString sourceOf(const CodedText &text)
{
    QStringList items;
    for (const CodedCharacter &each : text) {
        const QString letter = spelling(each);
        if (letter.isEmpty() || letter == '"')
            items.append(QString::number(each.code));
        else if (!items.isEmpty() && items.back().endsWith('"'))
            items.back().insert(items.back().size() - 1, letter);
        else
            items.append('"' + letter + '"');
    }
    return items.isEmpty() ? "\"\"" : items.join(',');
}

} // namespace edip
