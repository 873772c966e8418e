#pragma once

#include <QString>

namespace edip {

QString textOf(char32_t character);

/// "U+00F1"
QString codePointText(char32_t character);

/// As every message names a character: "ñ U+00F1", or in words for one that cannot be seen.
QString describeCharacter(char32_t character);

/// The first few that differ.
QString describeCharacters(std::u32string_view characters);

/// Takes no room: a zero-width space, a soft hyphen, a mark of direction, a variation selector.
bool isInvisible(char32_t character);

/// A blank other than ASCII's, such as the no-break space.
bool isSpecialBlank(char32_t character);

/// The character that fonts usually have in place of this one, with the same look; or itself.
char32_t usualForm(char32_t character);

/// Whether setting letters side by side from the left is wrong for it: it is written from the
/// right, joins its neighbours, or is a mark on one of them.
bool needsShaping(char32_t character);

} // namespace edip
