#include "compiler/evaluation/Symbols.h"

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

} // namespace edip
