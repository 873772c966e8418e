// SPDX-License-Identifier: 0BSD
// What the host knows: every value, the screen and the language.

#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0

void edipReadRom(void *copy, const void *original, uint8_t size)
{
    for (uint8_t i = 0; i < size; ++i)
        ((uint8_t *)copy)[i] = EDIPDRV_ROM_BYTE((const uint8_t *)original + i);
}

void edipReadValue(const EdipState *state, uint8_t value, EdipTableValue *row)
{
    edipReadRom(row, state->tables.values + value, sizeof *row);
}

#if EDIPDRV_HAS_SETS
uint8_t edipChosenOf(const EdipState *state, uint8_t value)
{
    EdipTableValue set;
    edipReadValue(state, value, &set);
    if (set.holds != EdipHoldsSet)
        return value;
    const int32_t number = state->numbers[set.textStart];
    return (uint8_t)(value + 1
                     + (number < set.minimum
                            ? 0
                            : (number > set.maximum ? set.maximum : number) - set.minimum));
}

static bool isShownBySet(const EdipState *state, uint8_t value, uint8_t shown)
{
    if (shown >= state->tables.valueCount
        || EDIPDRV_ROM_BYTE(&state->tables.values[shown].holds) != EdipHoldsSet)
        return false;
    uint16_t chooser = 0;
    edipReadRom(&chooser, &state->tables.values[shown].textStart, sizeof chooser);
    return chooser == value || edipChosenOf(state, shown) == value;
}
#else
#define isShownBySet(state, value, shown) false
#endif

bool edipFindScreen(const EdipState *state, uint8_t macro, EdipTableScreen *screen)
{
    const EdipTableScreen *row = state->tables.screens + state->page.firstScreen;
    for (uint8_t left = state->tables.screenCount; left > 0; --left, ++row) {
        edipReadRom(screen, row, sizeof *screen);
        if (screen->macro == macro)
            return true;
    }
    screen->placeCount = 0;
    return false;
}

void edipMarkPlaces(EdipState *state, uint8_t value)
{
    const EdipTablePlace *place = state->tables.places + state->places.firstPlace;
    for (uint8_t i = 0; i < state->places.placeCount; ++i, ++place) {
        const uint8_t shown = EDIPDRV_ROM_BYTE(&place->value);
        if (shown != value && !isShownBySet(state, value, shown))
            continue;
        if (EDIPDRV_HAS_WIDGETS && EDIPDRV_ROM_BYTE(&place->kind) >= EdipAtList)
            state->marks[i] = 0; // It is drawn whole.
        state->marks[i] |= EdipMarkStale;
    }
}

void edipEnterScreen(EdipState *state, uint8_t screen)
{
#if EDIPDRV_HAS_POPUPS
    state->isWhole = false;
    if (!state->hasPopup || screen != state->popup)
#endif
        state->screen = screen;
    edipFindScreen(state, screen, &state->places);
    edipRewind(state);
    if (EDIPDRV_HAS_EDIT_BOXES)
        state->hasActiveBox = false;
    state->styleAt = 0;
    for (uint8_t i = 0; i < state->places.placeCount; ++i) {
        const bool isDrawn =
            EDIPDRV_HAS_STATES
            && EDIPDRV_ROM_BYTE(&state->tables.places[state->places.firstPlace + i].kind)
                   == EdipAtDrawing;
        state->marks[i] = isDrawn ? 0 : EdipMarkStale;
    }
}

void edipEnterLanguage(Edip *edip, uint8_t page)
{
    EdipState *state = &edip->state;
    state->language = page;
    edipReadRom(&state->page, state->tables.pages + (page < state->tables.pageCount ? page : 0),
                sizeof state->page);
    if (!EDIPDRV_LINKS_CHARACTERS)
        edipUseCharacters(edip, state->tables.characters + state->page.firstCharacter);
}

bool edipStoreNumber(EdipState *state, uint8_t value, int32_t number)
{
    if (state->numbers[value] == number)
        return false;
    state->numbers[value] = number;
    edipMarkPlaces(state, value);
    return true;
}

bool edipStoreText(EdipState *state, uint8_t value, const char *text)
{
    enum { Dots = 3 };
    EdipTableValue row;
    edipReadValue(state, value, &row);
    uint8_t kept = 0;
    while (kept < row.textBytes && text[kept] != 0)
        ++kept;
    uint8_t length = kept;
    if (text[kept] != 0) {
        kept = kept > Dots ? (uint8_t)(kept - Dots) : 0;
        while (kept > 0 && (text[kept] & 0xC0) == 0x80)
            --kept;
        length = length > Dots ? (uint8_t)(kept + Dots) : length;
    }

    bool hasChanged = false;
    char *stored = state->texts + row.textStart;
    for (uint8_t i = 0; i <= length; ++i) {
        const char wanted = (char)(i < kept ? text[i] : i < length ? '.' : 0);
        hasChanged = hasChanged || stored[i] != wanted;
        stored[i] = wanted;
    }
    if (EDIPDRV_HAS_BANNER) // Its rules go by the number.
        state->numbers[value] = *stored != 0;
    if (hasChanged)
        edipMarkPlaces(state, value);
    return hasChanged;
}

/// If the value is a text, its number tells where its sample is.
static void beginText(EdipState *state, uint8_t value)
{
    EdipTableValue row;
    edipReadValue(state, value, &row);
    if (row.holds == EdipHoldsText) {
        const uint8_t *sample = state->tables.bytes + state->numbers[value];
        edipReadRom(state->texts + row.textStart, sample + 1, EDIPDRV_ROM_BYTE(sample));
        state->numbers[value] = EDIPDRV_HAS_BANNER && EDIPDRV_ROM_BYTE(sample) != 0;
    }
}

void edipUseTables(Edip *edip, const EdipTables *tables)
{
    EdipState *state = &edip->state;
    edipReadRom(&state->tables, tables, sizeof *tables);
    for (uint8_t value = 0; value < state->tables.valueCount; ++value) {
        int32_t *number = state->numbers + value;
        edipReadRom(number, &state->tables.values[value].initial, sizeof *number);
        if (EDIPDRV_VALUE_TEXT_BYTES > 0)
            beginText(state, value);
    }
    state->screen = state->tables.firstScreen;
    state->mayBeLate = true; // The host may have been reset while the display went on.
    edipEnterLanguage(edip, state->tables.firstPage);
}

/// False if the project has no such value.
static bool readKnownValue(const Edip *edip, uint8_t value, EdipTableValue *row)
{
    if (value >= edip->state.tables.valueCount)
        return false;
    edipReadValue(&edip->state, value, row);
    return true;
}

EdipStatus edipSetValue(Edip *edip, uint8_t value, int32_t number)
{
    if (value >= edip->state.tables.valueCount)
        return EdipInvalid;
    const EdipTableValue *row = edip->state.tables.values + value;
    if (EDIPDRV_ROM_BYTE(&row->holds) != EdipHoldsNumber
        && (uint32_t)number >= EDIPDRV_ROM_BYTE(&row->nameCount))
        return EdipInvalid;
    edipStoreNumber(&edip->state, value, number);
    return EdipOk;
}

int32_t edipValue(const Edip *edip, uint8_t value)
{
    return value < edip->state.tables.valueCount ? edip->state.numbers[value] : (int32_t)EdipUnset;
}

EdipStatus edipSetText(Edip *edip, uint8_t value, const char *text)
{
    EdipTableValue row;
    if (!readKnownValue(edip, value, &row) || row.holds != EdipHoldsText)
        return EdipInvalid;
    text = text ? text : "";
    edipStoreText(&edip->state, value, text);
    for (uint8_t i = 0; i <= row.textBytes; ++i) {
        if (text[i] == 0)
            return EdipOk;
    }
    return EdipReplaced;
}

const char *edipText(const Edip *edip, uint8_t value)
{
    EdipTableValue row;
    return readKnownValue(edip, value, &row) && row.holds == EdipHoldsText
               ? edip->state.texts + row.textStart
               : "";
}

EdipStatus edipRedrawScreen(Edip *edip, uint8_t screen)
{
    EdipState *state = &edip->state;
    EdipTableScreen row;
    if (!edipFindScreen(state, screen, &row))
        return EdipInvalid;
#if EDIPDRV_HAS_POPUPS
    if (edipOpenPopup(edip, screen))
        return EdipOk;
    state->hasPopup = state->hasPopup && screen == state->screen;
#endif
    state->screen = screen;
    state->needsScreen = true;
    state->insists = true;
    return EdipOk;
}

EdipStatus edipSetScreen(Edip *edip, uint8_t screen)
{
    return edip->state.hasScreen && edip->state.screen == screen ? EdipOk
                                                                 : edipRedrawScreen(edip, screen);
}

uint8_t edipScreen(const Edip *edip)
{
    return edip->state.screen;
}

void edipSetLanguage(Edip *edip, uint8_t page)
{
    if (page == edip->state.language)
        return;
    edipEnterLanguage(edip, page);
    edipRedrawScreen(edip, edip->state.screen);
}

uint8_t edipLanguage(const Edip *edip)
{
    return edip->state.language;
}

bool edipIsShown(const Edip *edip)
{
    const EdipState *state = &edip->state;
    for (uint8_t i = 0; i < state->places.placeCount; ++i) {
        if (state->marks[i] & EdipMarkStale)
            return false;
    }
#if EDIPDRV_HAS_POPUPS
    if (state->hasPopup && state->places.macro != state->popup)
        return false;
#endif
    return !state->needsScreen && !state->isInDoubt && edip->queuedBytes == 0;
}

#endif
