// SPDX-License-Identifier: 0BSD
// Typing a number on a keypad, or a text on a keyboard. Both are pop-ups with one field.
//
// The host holds what is typed, so it outlasts a banner, a fault on the line and a restart of the
// display. The value changes only with Enter.

#include "edip_text.h"
#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0 && EDIPDRV_LONGEST_ENTRY > 0

enum { SmallLetters, Capitals };
enum { Accepted, TooLow, TooHigh };

/// The pop-up's field, and the value that it is for.
typedef struct Entry {
    EdipTablePlace place;
    EdipTableField field;
    EdipTableValue value;
    uint8_t length; ///< Of what is typed.
} Entry;

static void readEntry(const EdipState *state, Entry *entry)
{
    edipReadRom(&entry->field, state->tables.widgets.fields + entry->place.details,
                sizeof entry->field);
    edipReadValue(state, state->edited, &entry->value);
    for (entry->length = 0; state->typed[entry->length] != 0;)
        ++entry->length;
}

/// False if the pop-up has no field, which would be its last place.
static bool findEntry(const EdipState *state, Entry *entry)
{
    EdipTableScreen popup;
    edipFindScreen(state, state->popup, &popup);
    if (popup.placeCount == 0)
        return false;
    edipReadPlace(state, (uint16_t)(popup.firstPlace + popup.placeCount - 1), &entry->place);
    if (entry->place.kind != EdipAtField)
        return false;
    readEntry(state, entry);
    return true;
}

static bool isText(const Entry *entry)
{
    return !EDIPDRV_HAS_KEYPADS || (EDIPDRV_HAS_KEYBOARDS && entry->value.holds == EdipHoldsText);
}

void edipBeginEntry(Edip *edip)
{
    EdipState *state = &edip->state;
    state->typed[0] = 0;
    state->layout = 0;
    Entry entry;
    if (!findEntry(state, &entry))
        return;
    state->edited = edipChosenOf(state, entry.place.value);
    readEntry(state, &entry);
    if (!isText(&entry))
        return;
    for (uint8_t i = 0; i <= entry.value.textBytes; ++i)
        state->typed[i] = state->texts[entry.value.textStart + i];
    if (state->typed[0] == 0)
        state->layout = Capitals;
}

/// Returns whether the entry is over.
static bool enterNumber(EdipState *state, const Entry *entry)
{
    EdipEvent typed;
    typed.bytes = (const uint8_t *)state->typed;
    typed.length = entry->length;
    const bool isNegative = state->typed[0] == '-';
    if (entry->length == isNegative)
        return state->layout == Accepted;

    // What is no number here has too many digits.
    const int32_t number = edipTypedNumber(&typed, entry->value.decimals);
    if (number == EdipUnset ? isNegative : number < entry->value.minimum)
        state->layout = TooLow;
    else if (number == EdipUnset || number > entry->value.maximum)
        state->layout = TooHigh;
    else
        edipTell(state, state->edited, edipStoreNumber(state, state->edited, number));
    state->typed[0] = 0;
    return state->layout == Accepted;
}

/// A point starts with a 0, and no more digits follow it than the value has decimals, or than fit
/// in the field. A value that is always negative needs no minus.
static void typeIntoNumber(EdipState *state, const Entry *entry, uint8_t code)
{
    char *typed = state->typed;
    uint8_t length = entry->length;
    if (length == 0 && code != '-' && entry->value.minimum < 0 && entry->value.maximum <= 0) {
        typed[length++] = '-';
        typed[length] = 0;
    }
    const bool isNegative = typed[0] == '-';
    state->layout = Accepted;
    uint8_t digits = 0;
    for (uint8_t i = 0; i < length; ++i) {
        if (code != '-' && typed[i] == '.' && (code == '.' || length - i > entry->value.decimals))
            return;
        digits = (uint8_t)(digits + (typed[i] >= '0'));
    }
    const EdipTableReadOut *field = state->tables.readOuts + entry->field.readOut;
    const bool getsSign = isNegative != (code == '-');
    if (digits + (code != '-') > EDIPDRV_ROM_BYTE(getsSign ? &field->signedDigits : &field->digits))
        return;

    if (code == '-') {
        if (isNegative) {
            for (uint8_t i = 0; i < length; ++i)
                typed[i] = typed[i + 1];
        } else {
            for (uint8_t i = (uint8_t)(length + 1); i > 0; --i)
                typed[i] = typed[i - 1];
            typed[0] = '-';
        }
        return;
    }
    if (code == '.' && length == isNegative)
        typed[length++] = '0';
    else if (code != '.' && length == isNegative + 1 && typed[isNegative] == '0')
        --length;
    typed[length] = (char)code;
    typed[length + 1] = 0;
}

/// A character that has no room left is dropped whole.
static void typeIntoText(Edip *edip, const Entry *entry, uint8_t code)
{
    EdipEvent key;
    key.bytes = &code;
    key.length = 1;
    edipEventText(edip, &key, edip->state.typed + entry->length,
                  (size_t)(entry->value.textBytes + 1 - entry->length));
    if (edip->state.layout == Capitals)
        edip->state.layout = SmallLetters;
}

/// 0 if the layout has no such key.
static uint8_t codeOfKey(const EdipState *state, const Entry *entry, uint8_t key)
{
    const uint8_t *keys = state->tables.bytes + entry->field.keysAt;
    for (uint8_t before = isText(entry) ? state->layout : 0; before > 0; --before)
        keys += 1 + EDIPDRV_ROM_BYTE(keys);
    return key < EDIPDRV_ROM_BYTE(keys) ? EDIPDRV_ROM_BYTE(keys + 1 + key) : 0;
}

bool edipHearTyping(Edip *edip, const EdipEvent *event)
{
    EdipState *state = &edip->state;
    const bool isOwnKeyboard = EDIPDRV_HAS_OWN_KEYBOARD && event->kind == EdipEventKeyboardKey;
    Entry entry;
    if ((!isOwnKeyboard && (uint8_t)event->kind != EdipReportWidgetKey) || !findEntry(state, &entry)
        || (isOwnKeyboard && !isText(&entry)))
        return false;

    const uint8_t key = event->number;
    bool isOver = key == EdipKeyOfCancel;
    if (key >= EdipFirstCharacterKey) {
        const uint8_t code =
            isOwnKeyboard ? key : codeOfKey(state, &entry, key - EdipFirstCharacterKey);
        if (code != 0 && isText(&entry))
            typeIntoText(edip, &entry, code);
        else if (code != 0)
            typeIntoNumber(state, &entry, code);
    } else if (key == EdipKeyOfBackspace) {
        while (entry.length > 0 && (state->typed[--entry.length] & 0xC0) == 0x80)
            continue;
        state->typed[entry.length] = 0;
        state->layout = isText(&entry) ? state->layout : (uint8_t)Accepted;
    } else if (key == EdipKeyOfEnter && isText(&entry)) {
        edipTell(state, state->edited, edipStoreText(state, state->edited, state->typed));
        isOver = true;
    } else if (key == EdipKeyOfEnter) {
        isOver = enterNumber(state, &entry);
    } else if (isText(&entry) && (uint8_t)(key - EdipKeyOfFirstLayout) < EdipLayoutCount) {
        state->layout = key - EdipKeyOfFirstLayout;
    }

    if (isOver)
        edipClosePopup(edip);
    else
        edipMarkPlaces(state, entry.place.value);
    return true;
}

/// As much of its end as fits, and a cursor.
static void putTypedText(Edip *edip, const Entry *entry, const EdipTableReadOut *readOut)
{
    char *typed = edip->state.typed;
    const char *text = typed;
    if (EDIPDRV_HAS_OWN_KEYBOARD && entry->field.keysAt == 0) {
        while (*text != 0)
            edipPutByte(edip, edipTakeCode(edip, &text));
        return;
    }

    typed[entry->length] = '_';
    typed[entry->length + 1] = 0;
    const uint8_t *widths = edip->state.tables.bytes + readOut->widthsAt - ' ';
    uint16_t width = 0;
    for (const char *rest = text; *rest != 0;) {
        width += EDIPDRV_ROM_BYTE(widths + edipTakeCode(edip, &rest));
        while (width > readOut->room)
            width -= EDIPDRV_ROM_BYTE(widths + edipTakeCode(edip, &text));
    }
    edipPutFittedText(edip, text, readOut);
    typed[entry->length] = 0;
}

static void putTypedNumber(Edip *edip, const Entry *entry)
{
    const EdipState *state = &edip->state;
    EdipTableWording wording;
    edipReadRom(&wording, state->tables.wordings + state->page.firstWording + entry->place.value,
                sizeof wording);
    for (const char *code = state->typed; *code != 0; ++code)
        edipPutByte(edip, *code == '.' ? wording.decimalSign : (uint8_t)*code);
    edipPutCounted(edip, state->tables.bytes + wording.wordsAt);
}

/// The shape of a keyboard's field is the layout that is shown, plus 1.
uint8_t edipPutField(Edip *edip, const EdipTablePlace *place, uint8_t shape)
{
    EdipState *state = &edip->state;
    Entry entry;
    entry.place = *place;
    readEntry(state, &entry);
    const uint8_t layout = state->layout;
    if (isText(&entry)) {
        if (shape != layout + 1 && entry.field.keysAt != 0)
            edipPutCommand(edip, 'M', 'N', entry.field.macros[layout]);
    } else if (layout != Accepted) {
        edipPutCommand(edip, 'M', 'N', entry.field.macros[layout - TooLow]);
        state->styleAt = 0;
        return 0;
    } else if (entry.length == 0) { // The value as it is, until the first key.
        entry.place.kind = EdipAtReadOut;
        entry.place.value = state->edited;
        entry.place.details = entry.field.readOut;
        edipPutPlace(edip, &entry.place, 0);
        return 0;
    }

    EdipTableReadOut readOut;
    edipReadRom(&readOut, state->tables.readOuts + entry.field.readOut, sizeof readOut);
    edipOpenReadOut(edip, &readOut);
    if (isText(&entry))
        putTypedText(edip, &entry, &readOut);
    else
        putTypedNumber(edip, &entry);
    edipCloseReadOut(edip);
    return (uint8_t)(layout + 1);
}

#endif
