#include "formats/Characters.h"

#include "device/Tr.h"

#include <QStringList>

namespace edip {

QString textOf(char32_t character)
{
    return QStringView(QChar::fromUcs4(character)).toString();
}

QString codePointText(char32_t character)
{
    return "U+" + QString::number(character, 16).toUpper().rightJustified(4, '0');
}

QString describeCharacter(char32_t character)
{
    const QString number = codePointText(character);
    if (isInvisible(character) || QChar::category(character) == QChar::Other_Control)
        return Tr::tr("the invisible character %1").arg(number);
    if (character == QChar::Nbsp)
        return Tr::tr("the no-break space %1").arg(number);
    if (QChar::isSpace(character))
        return Tr::tr("the blank %1").arg(number);
    if (character < 0x80 && !QChar::isLetterOrNumber(character))
        return '\'' + textOf(character) + "' " + number;
    return (QChar::isMark(character) ? "◌" : "") + textOf(character) + ' ' + number;
}

QString describeCharacters(std::u32string_view characters)
{
    constexpr int MostNamed = 5;
    QStringList names;
    for (const char32_t character : characters) {
        const QString name = describeCharacter(character);
        if (names.contains(name))
            continue;
        if (names.size() == MostNamed)
            return names.join(", ") + ", …";
        names.append(name);
    }
    return names.join(", ");
}

bool isInvisible(char32_t character)
{
    const auto isIn = [character](char32_t first, char32_t last) {
        return character >= first && character <= last;
    };
    constexpr std::u32string_view JoinerAndFillers = U"\u034F\u115F\u1160\u3164\uFFA0\uFFFC";
    return QChar::category(character) == QChar::Other_Format || isIn(0x80, 0x9F)
           || isIn(0xFE00, 0xFE0F) || isIn(0xE0100, 0xE01EF)
           || JoinerAndFillers.find(character) != std::u32string_view::npos;
}

bool isSpecialBlank(char32_t character)
{
    return character >= QChar::Nbsp && QChar::isSpace(character);
}

char32_t usualForm(char32_t character)
{
    switch (character) {
    case U'\u00A0': return U' ';
    case U'\u00B5': return U'\u03BC'; // The micro sign is a mu,
    case U'\u2126': return U'\u03A9'; // the ohm sign an omega,
    case U'\u2206': return U'\u0394'; // and the increment a delta.
    case U'\u2010':
    case U'\u2011': return U'-';
    default: return character;
    }
}

bool needsShaping(char32_t character)
{
    const QChar::Direction direction = QChar::direction(character);
    const QChar::JoiningType joining = QChar::joiningType(character);
    const QChar::Script script = QChar::script(character);
    const bool isIndic = script >= QChar::Script_Devanagari && script <= QChar::Script_Sinhala;
    return !isInvisible(character)
           && (direction == QChar::DirR || direction == QChar::DirAL || QChar::isMark(character)
               || joining == QChar::Joining_Dual || (isIndic && QChar::isLetter(character)));
}

} // namespace edip
