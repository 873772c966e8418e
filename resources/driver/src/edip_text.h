// SPDX-License-Identifier: 0BSD
// Between UTF-8 and the codes of the display.

#ifndef EDIPDRV_TEXT_H
#define EDIPDRV_TEXT_H

#include "edip_events.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum EdipAlignment {
    EdipAlignLeft = 'L',
    EdipAlignCentre = 'C',
    EdipAlignRight = 'R'
} EdipAlignment;

/// Where a menu opens.
typedef enum EdipDirection {
    EdipOpenDown = 'U',
    EdipOpenUp = 'O',
    EdipOpenLeft = 'L',
    EdipOpenRight = 'R'
} EdipDirection;

/// The event's text as UTF-8 with a NUL, cut between two characters if `size` is too small. Returns
/// the length of the whole. A code without a character becomes U+FFFD.
size_t edipEventText(const Edip *edip, const EdipEvent *event, char *text, size_t size);

// What a project's functions are made of.

/// Decides which characters the display would take for marks.
typedef enum EdipTextUse {
    EdipPlainText,   ///< None.
    EdipDrawnText,   ///< '|' and '\', and on the eDIP240 '~' and '@'. '\n' starts a line.
    EdipLabelText,   ///< The same, and '~'.
    EdipTerminalText ///< None; CR, LF and FF pass.
} EdipTextUse;

/// `characters` is in EDIPDRV_ROM. Each entry is a length, that many bytes of UTF-8, and a code or
/// else 0; a length of 0 ends them. Printable ASCII without an entry is its own code.
static inline void edipUseCharacters(Edip *edip, const uint8_t *characters)
{
    edip->characters = characters;
}

/// Those of all pages in a project with values. The linker drops them unless there is a text to
/// convert.
extern const uint8_t edipProjectCharacters[] EDIPDRV_ROM;

/// With its NUL. Marks get a backslash; other control characters and what has no code become '?'.
void edipPutText(Edip *edip, const char *text, EdipTextUse use);

/// The code of the first character, or '?', and moves on to the next.
uint8_t edipTakeCode(const Edip *edip, const char **text);
bool edipIsMark(const Edip *edip, uint8_t code, EdipTextUse use);

/// From EDIPDRV_ROM, after their count. Returns what follows them.
const uint8_t *edipPutCounted(Edip *edip, const uint8_t *bytes);

// `readOut` is in EDIPDRV_ROM: the commands up to its text, the decimals, the decimal sign, the
// unit and the commands after the text. Commands and unit start with their length.
EdipStatus edipDrawNumber(Edip *edip, const uint8_t *readOut, int32_t value);
EdipStatus edipDrawWords(Edip *edip, const uint8_t *readOut, const char *text);

#ifdef __cplusplus
}
#endif

#endif
