#include "formats/TextFile.h"

#include "device/Tr.h"
#include "formats/Characters.h"

#include <QStringConverter>

#include <algorithm>

namespace edip {
namespace {

constexpr QChar ByteOrderMark{0xFEFF};

/// The codes 80..9F, where Windows-1252 differs from Latin-1. Unassigned ones stand for
/// themselves, so that every byte survives loading and saving.
constexpr QStringView Windows1252Extras = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
constexpr int FirstExtra = 0x80;

bool isExtra(int code)
{
    return code >= FirstExtra && code < FirstExtra + Windows1252Extras.size();
}

/// Without a branch, so that it takes many bytes at once.
bool isAscii(QByteArrayView bytes)
{
    char bits = 0;
    for (const char each : bytes)
        bits = char(bits | each);
    return (bits & 0x80) == 0;
}

QStringConverter::Encoding converterFor(Encoding encoding)
{
    if (encoding == Encoding::Utf8)
        return QStringConverter::Utf8;
    return encoding == Encoding::Utf16BigEndian ? QStringConverter::Utf16BE
                                                : QStringConverter::Utf16LE;
}

Encoding likelyEncoding(const QByteArray &bytes)
{
    if (bytes.startsWith("\xFF\xFE"))
        return Encoding::Utf16LittleEndian;
    if (bytes.startsWith("\xFE\xFF"))
        return Encoding::Utf16BigEndian;
    if (bytes.size() >= 2 && bytes.contains('\0') && bytes.count('\0') > bytes.size() / 4)
        return bytes.front() == '\0' ? Encoding::Utf16BigEndian : Encoding::Utf16LittleEndian;
    return !isAscii(bytes) && bytes.isValidUtf8() ? Encoding::Utf8 : Encoding::Windows1252;
}

} // namespace

TextFile decodeText(const QByteArray &bytes)
{
    const Encoding encoding = likelyEncoding(bytes);
    if (encoding == Encoding::Windows1252)
        return {fromWindows1252(bytes)};

    QStringDecoder decoder(converterFor(encoding), QStringConverter::Flag::ConvertInitialBom);
    QString text = decoder(bytes);
    const bool hasMark = text.startsWith(ByteOrderMark);
    text.remove(0, hasMark ? 1 : 0);
    return {text, encoding, hasMark};
}

Result<QByteArray> encodeText(const TextFile &file)
{
    if (file.encoding != Encoding::Windows1252) {
        QStringEncoder encoder(converterFor(file.encoding));
        return QByteArray(encoder(file.hasByteOrderMark ? ByteOrderMark + file.text : file.text));
    }

    QByteArray bytes;
    bytes.reserve(file.text.size());
    for (const QChar character : file.text) {
        const std::optional<char> byte = toWindows1252(character);
        if (!byte) {
            const qsizetype line = splitLines(QStringView(file.text).first(bytes.size())).size();
            return Failure{
                Tr::tr("Windows-1252 lacks %2 (line %1)")
                    .arg(line)
                    .arg(describeCharacter(file.text.mid(bytes.size(), 2).toUcs4().front()))};
        }
        bytes.append(*byte);
    }
    return bytes;
}

QString encodingName(Encoding encoding)
{
    switch (encoding) {
    case Encoding::Windows1252: return "Windows-1252";
    case Encoding::Utf8: return "UTF-8";
    case Encoding::Utf16LittleEndian: return "UTF-16 LE";
    case Encoding::Utf16BigEndian: return "UTF-16 BE";
    }
    return {};
}

std::optional<char> toWindows1252(QChar character)
{
    if (character.unicode() <= 0xFF && !isExtra(character.unicode()))
        return static_cast<char>(character.unicode());
    const qsizetype index = Windows1252Extras.indexOf(character);
    if (index < 0)
        return std::nullopt;
    return static_cast<char>(FirstExtra + index);
}

QString fromWindows1252(QByteArrayView bytes)
{
    QString text = QString::fromLatin1(bytes);
    if (isAscii(bytes))
        return text;
    for (QChar &character : text) {
        if (isExtra(character.unicode()))
            character = Windows1252Extras[character.unicode() - FirstExtra];
    }
    return text;
}

QList<QStringView> splitLines(QStringView text)
{
    QList<QStringView> lines;
    qsizetype start = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] != '\n' && text[i] != '\r')
            continue;
        lines.append(text.sliced(start, i - start));
        if (text[i] == '\r' && i + 1 < text.size() && text[i + 1] == '\n')
            ++i;
        start = i + 1;
    }
    lines.append(text.sliced(start));
    return lines;
}

} // namespace edip
