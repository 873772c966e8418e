// SPDX-License-Identifier: 0BSD
// Characters are compared as UTF-8 and never decoded, so that a malformed one matches nothing.

#include "edip_text.h"

static bool isPrintable(uint8_t byte)
{
    return byte >= ' ' && byte <= '~';
}

static const uint8_t *charactersOf(const Edip *edip)
{
#if EDIPDRV_LINKS_CHARACTERS
    return edipProjectCharacters + edip->state.page.firstCharacter;
#else
    return edip->characters;
#endif
}

static uint8_t entryLength(const uint8_t *entry)
{
    return entry ? EDIPDRV_ROM_BYTE(entry) : 0;
}

/// Of the first character; 0 if it has none.
static uint8_t codeOf(const Edip *edip, const uint8_t *text)
{
    uint8_t length = 0;
    for (const uint8_t *entry = charactersOf(edip); (length = entryLength(entry)) > 0;
         entry += length + 2) {
        uint8_t same = 0;
        while (same < length && text[same] == EDIPDRV_ROM_BYTE(entry + 1 + same))
            ++same;
        if (same == length)
            return EDIPDRV_ROM_BYTE(entry + 1 + length);
    }
    return isPrintable(*text) ? *text : 0;
}

bool edipIsMark(const Edip *edip, uint8_t code, EdipTextUse use)
{
    if (code == '~')
        return edip->isMonochrome || use == EdipLabelText;
    return code == '|' || code == '\\' || (code == '@' && edip->isMonochrome);
}

static void putCharacter(Edip *edip, const uint8_t *text, EdipTextUse use)
{
    const bool hasMarks = use == EdipDrawnText || use == EdipLabelText;
    uint8_t code = codeOf(edip, text);
    if (code != 0) {
        if (hasMarks && edipIsMark(edip, code, use))
            edipPutByte(edip, '\\');
    } else if (hasMarks && *text == '\n') {
        code = '|';
    } else if (use == EdipTerminalText && (*text == '\n' || *text == '\r' || *text == '\f')) {
        code = *text;
    } else {
        code = '?';
        if (edip->outcome == EdipOk)
            edip->outcome = EdipReplaced;
    }
    edipPutByte(edip, code);

    // Upload files rely on "#TP" being a command even here, so the text goes on in a new one.
    if (use == EdipTerminalText && code == '#' && text[1] == 'T' && text[2] == 'P') {
        edipPutWord(edip, EdipEscape << 8);
        edipPutWord(edip, 'Z' | 'T' << 8);
    }
}

static const uint8_t *afterCharacter(const uint8_t *text)
{
    const bool isAscii = *text++ < 0x80;
    while (!isAscii && (*text & 0xC0) == 0x80)
        ++text;
    return text;
}

void edipPutText(Edip *edip, const char *text, EdipTextUse use)
{
    for (const uint8_t *next = (const uint8_t *)text; next && *next != 0;) {
        if (next[0] != '\r' || next[1] != '\n' || use == EdipTerminalText)
            putCharacter(edip, next, use);
        next = afterCharacter(next);
    }
    edipPutByte(edip, 0);
}

uint8_t edipTakeCode(const Edip *edip, const char **text)
{
    const uint8_t *next = (const uint8_t *)*text;
    const uint8_t code = codeOf(edip, next);
    *text = (const char *)afterCharacter(next);
    return code >= ' ' ? code : '?';
}

const uint8_t *edipPutCounted(Edip *edip, const uint8_t *bytes)
{
    for (uint8_t count = EDIPDRV_ROM_BYTE(bytes++); count > 0; --count)
        edipPutByte(edip, EDIPDRV_ROM_BYTE(bytes++));
    return bytes;
}

static void putNumber(Edip *edip, int32_t value, uint8_t decimals, uint8_t decimalSign)
{
    uint8_t digits[10];
    uint8_t count = 0;
    for (uint32_t rest = value < 0 ? 0U - (uint32_t)value : (uint32_t)value; rest > 0; rest /= 10)
        digits[count++] = (uint8_t)(rest % 10);
    if (value < 0)
        edipPutByte(edip, '-');
    for (uint8_t place = count > decimals ? count : (uint8_t)(decimals + 1); place > 0; --place) {
        if (place == decimals)
            edipPutByte(edip, decimalSign);
        edipPutByte(edip, place > count ? '0' : (uint8_t)('0' + digits[place - 1]));
    }
}

EdipStatus edipDrawNumber(Edip *edip, const uint8_t *readOut, int32_t value)
{
    edipStart(edip);
    const uint8_t *format = edipPutCounted(edip, readOut);
    putNumber(edip, value, EDIPDRV_ROM_BYTE(format), EDIPDRV_ROM_BYTE(format + 1));
    const uint8_t *ending = edipPutCounted(edip, format + 2);
    edipPutByte(edip, 0);
    edipPutCounted(edip, ending);
    return edipFinish(edip);
}

EdipStatus edipDrawWords(Edip *edip, const uint8_t *readOut, const char *text)
{
    edipStart(edip);
    const uint8_t *unit = edipPutCounted(edip, readOut) + 2;
    edipPutText(edip, text, EdipDrawnText);
    edipPutCounted(edip, unit + 1 + EDIPDRV_ROM_BYTE(unit));
    return edipFinish(edip);
}

/// Null for ASCII.
static const uint8_t *entryOfCode(const Edip *edip, uint8_t code)
{
    static const uint8_t replacement[] EDIPDRV_ROM = {3, 0xEF, 0xBF, 0xBD};
    if (code <= '~')
        return NULL;
    uint8_t length = 0;
    for (const uint8_t *entry = charactersOf(edip); (length = entryLength(entry)) > 0;
         entry += length + 2) {
        if (EDIPDRV_ROM_BYTE(entry + 1 + length) == code)
            return entry;
    }
    return replacement;
}

size_t edipEventText(const Edip *edip, const EdipEvent *event, char *text, size_t size)
{
    size_t whole = 0;
    size_t written = 0;
    for (uint8_t i = 0; i < event->length && event->bytes[i] != 0; ++i) {
        const uint8_t *entry = entryOfCode(edip, event->bytes[i]);
        const uint8_t length = entry ? entryLength(entry) : 1;
        whole += length;
        for (uint8_t part = 1; part <= length && whole < size; ++part)
            text[written++] = (char)(entry ? EDIPDRV_ROM_BYTE(entry + part) : event->bytes[i]);
    }
    if (size > 0)
        text[written] = 0;
    return whole;
}
