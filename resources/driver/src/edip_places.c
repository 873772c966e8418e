// SPDX-License-Identifier: 0BSD
// The commands that show a value in one place.

#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0

enum {
    HasReadOuts = EDIPDRV_HAS_NUMBER_READ_OUTS + EDIPDRV_HAS_NAME_READ_OUTS
                  + EDIPDRV_HAS_TEXT_READ_OUTS + EDIPDRV_HAS_WIDGETS
};

/// What is needed to write one value.
typedef struct Shown {
    int32_t number;
    EdipTableValue value;
    EdipTableWording wording;
    uint8_t length;
    uint8_t backwards[15]; ///< The number's characters.
} Shown;

void edipPutCommand(Edip *edip, char first, char second, uint8_t argument)
{
    edipPutByte(edip, EdipEscape);
    edipPutByte(edip, (uint8_t)first);
    edipPutByte(edip, (uint8_t)second);
    edipPutByte(edip, argument);
}

static const uint8_t *afterCounted(const uint8_t *bytes)
{
    return bytes + 1 + EDIPDRV_ROM_BYTE(bytes);
}

/// Leaves out the commands that the style in force has too.
static void putStyle(Edip *edip, uint16_t styleAt)
{
    EdipState *state = &edip->state;
    const uint8_t *wanted = state->tables.bytes + styleAt;
    const uint8_t *present = state->tables.bytes + state->styleAt;
    for (uint8_t left = state->tables.styleCommands; left > 0; --left) {
        const uint8_t *command = wanted;
        bool differs = state->styleAt == 0;
        for (; wanted != afterCounted(command); ++wanted, ++present)
            differs = differs || EDIPDRV_ROM_BYTE(wanted) != EDIPDRV_ROM_BYTE(present);
        if (differs)
            edipPutCounted(edip, command);
    }
    state->styleAt = styleAt;
}

void edipPutScreensStyle(Edip *edip)
{
    const uint16_t styleAt = edip->state.styleAt;
    if (HasReadOuts != 0 && styleAt != 0)
        putStyle(edip, edip->state.places.styleAt);
    edip->state.styleAt = styleAt;
}

/// Returns how many digits it has.
static uint8_t spellNumber(Shown *shown)
{
    const bool isUnset = shown->number == EdipUnset;
    const bool isNegative = shown->number < 0 && !isUnset;
    const uint8_t decimals = shown->value.decimals;
    const uint8_t look = EDIPDRV_HAS_NUMBER_LOOKS ? shown->value.look : 0;
    const bool isPadded = isUnset || (look & EdipShowsZeros);
    const uint8_t least = (uint8_t)(decimals + (isPadded ? shown->value.wholeDigits : 1));
    uint32_t rest = isUnset ? 0 : (uint32_t)(isNegative ? -shown->number : shown->number);
    uint8_t *next = shown->backwards;
    uint8_t count = 0;
    for (; rest > 0 || count < least; rest /= 10, ++count) {
        const uint8_t wholes = (uint8_t)(count - decimals);
        if (count > 0 && wholes == 0)
            *next++ = shown->wording.decimalSign;
        else if (EDIPDRV_HAS_NUMBER_LOOKS && shown->wording.groupSign
                 && (wholes == 3 || wholes == 6 || wholes == 9))
            *next++ = shown->wording.groupSign;
        *next++ = isUnset ? '-' : (uint8_t)('0' + rest % 10);
    }
    if (isNegative || (look & EdipShowsPlus))
        *next++ = isNegative ? '-' : '+';
    shown->length = (uint8_t)(next - shown->backwards);
    return count;
}

static void putSpelling(Edip *edip, const Shown *shown)
{
    for (uint8_t left = shown->length; left > 0;)
        edipPutByte(edip, shown->backwards[--left]);
}

/// One that covers the last leaves the rest of the read-out alone, and does not flicker.
static uint8_t putNumber(Edip *edip, Shown *shown, const EdipTableReadOut *readOut, uint8_t last)
{
    const uint8_t *bytes = edip->state.tables.bytes;
    const uint8_t digits = spellNumber(shown);
    const bool isNegative = shown->number < 0;
    const bool hasSign =
        isNegative || (EDIPDRV_HAS_NUMBER_LOOKS && (shown->value.look & EdipShowsPlus));
    uint8_t shape = (uint8_t)(2 * digits + isNegative);
    uint16_t endAt = shown->wording.wordsAt;
    if (shown->number == EdipUnset) {
        shape = 0;
    } else if (digits > (hasSign ? readOut->signedDigits : readOut->digits)) {
        shape = 0;
        shown->length = 0;
        endAt = readOut->markAt;
    }
    const bool overwrites = last != 0 && readOut->overwritingAt != 0
                            && (shape == last || (shape > last && readOut->overwritesShorter));
    edipPutCounted(edip, bytes + (overwrites ? readOut->overwritingAt : readOut->openingAt));
    putSpelling(edip, shown);
    if (!overwrites)
        edipPutCounted(edip, bytes + endAt);
    return shape;
}

static uint8_t widthOf(const uint8_t *widths, uint8_t code)
{
    return EDIPDRV_ROM_BYTE(widths + code - ' ');
}

static uint16_t widthOfCounted(const uint8_t *widths, const uint8_t *text)
{
    uint16_t width = 0;
    for (const uint8_t *code = text + 1; code != afterCounted(text); ++code)
        width += widthOf(widths, EDIPDRV_ROM_BYTE(code));
    return width;
}

/// A text that is too wide is cut between two characters, and marked.
static void putFittedText(Edip *edip, const char *text, const EdipTableReadOut *readOut)
{
    enum { MostBytes = 64 }; // With the backslashes. EDIPDRV_LONGEST_PLACE counts on it.
    const uint8_t *widths = edip->state.tables.bytes + readOut->widthsAt;
    const uint8_t *mark = edip->state.tables.bytes + readOut->markAt;
    const uint16_t markWidth = widthOfCounted(widths, mark);

    const char *cut = text;
    const char *end = text;
    uint16_t width = 0;
    uint8_t bytes = 0;
    while (*end != 0 && width <= readOut->room && bytes <= MostBytes) {
        const uint8_t code = edipTakeCode(edip, &end);
        width += widthOf(widths, code);
        bytes = (uint8_t)(bytes + (edipIsMark(edip, code, EdipDrawnText) ? 2 : 1));
        if (width + markWidth <= readOut->room && bytes < MostBytes)
            cut = end;
    }
    const bool fits = width <= readOut->room && bytes <= MostBytes;
    while (text != (fits ? end : cut)) {
        const uint8_t code = edipTakeCode(edip, &text);
        if (edipIsMark(edip, code, EdipDrawnText))
            edipPutByte(edip, '\\');
        edipPutByte(edip, code);
    }
    if (!fits)
        edipPutCounted(edip, mark);
}

static void endText(Edip *edip)
{
    edipPutByte(edip, 0);
    if (EDIPDRV_HAS_SHARED_STYLE && edip->state.tables.sharesTextStyle) {
        edipPutScreensStyle(edip);
        edip->state.styleAt = 0;
    }
}

static uint8_t putReadOut(Edip *edip, Shown *shown, uint16_t details, uint8_t shape)
{
    EdipState *state = &edip->state;
    EdipTableReadOut readOut;
    edipReadRom(&readOut, state->tables.readOuts + details, sizeof readOut);
    putStyle(edip, readOut.styleAt);
    if (EDIPDRV_HAS_TEXT_READ_OUTS && shown->value.holds == EdipHoldsText) {
        edipPutCounted(edip, state->tables.bytes + readOut.openingAt);
        putFittedText(edip, state->texts + shown->value.textStart, &readOut);
    } else if (EDIPDRV_HAS_NAME_READ_OUTS && shown->value.holds == EdipHoldsChoice) {
        const uint8_t *words = state->tables.bytes + shown->wording.wordsAt;
        for (uint8_t before = (uint8_t)shown->number; before > 0; --before)
            words = afterCounted(words);
        edipPutCounted(edip, state->tables.bytes + readOut.openingAt);
        edipPutCounted(edip, words);
    } else if (EDIPDRV_HAS_NUMBER_READ_OUTS) {
        shape = putNumber(edip, shown, &readOut, shape);
    }
    endText(edip);
    return shape;
}

uint8_t edipPositionOf(const EdipTableControl *gauge, int32_t number)
{
    if (number <= gauge->low || number >= gauge->high)
        return number <= gauge->low ? gauge->start : gauge->end;
    if (!EDIPDRV_HAS_SCALED_GAUGES) // Each has a step for each of its numbers.
        return (uint8_t)(gauge->start + (number - gauge->low));
    const uint8_t steps = (uint8_t)(gauge->end - gauge->start);
    const uint32_t span = (uint32_t)(gauge->high - gauge->low);
    const uint8_t taken = (uint8_t)(((uint32_t)(number - gauge->low) * steps + span / 2) / span);
    return (uint8_t)(gauge->start + taken);
}

/// A display can only type into the active box.
static void putEditBox(Edip *edip, Shown *shown, const EdipTableControl *box)
{
    edipPutCommand(edip, 'E', 'A', box->number);
    edipPutCommand(edip, 'E', 'B', '\f');
    edipPutByte(edip, EdipEscape);
    edipPutWord(edip, 'E' | 'S' << 8);
    shown->wording.groupSign = 0;
    shown->value.look = 0;
    if (shown->value.holds == EdipHoldsText) {
        for (const char *text = edip->state.texts + shown->value.textStart; *text != 0;)
            edipPutByte(edip, edipTakeCode(edip, &text));
    } else if (shown->number != EdipUnset) {
        // A box that is too short would drop the last digits.
        spellNumber(shown);
        if (shown->length <= box->end)
            putSpelling(edip, shown);
        else
            edipPutByte(edip, '#');
    }
    edipPutByte(edip, 0);
    edipPutCommand(edip, 'E', 'A',
                   edip->state.hasActiveBox ? edip->state.activeBox : box->restingBox);
}

/// `named` may be a set.
static void readShown(const EdipState *state, uint8_t named, Shown *shown)
{
    const uint8_t value = edipChosenOf(state, named);
    shown->number = state->numbers[value];
    edipReadValue(state, value, &shown->value);
    edipReadRom(&shown->wording, state->tables.wordings + state->page.firstWording + named,
                sizeof shown->wording);
}

uint8_t edipPutPlace(Edip *edip, const EdipTablePlace *place, uint8_t shape)
{
    const EdipState *state = &edip->state;
    if (EDIPDRV_HAS_STATES && place->kind == EdipAtDrawing) {
        edipPutScreensStyle(edip);
        edip->state.styleAt = 0;
        edipPutCounted(edip, state->tables.bytes + place->details);
        return 0;
    }
#if EDIPDRV_LONGEST_ENTRY > 0
    if (place->kind == EdipAtField)
        return edipPutField(edip, place, shape);
#endif

    Shown shown;
    readShown(state, place->value, &shown);
    if (place->kind == EdipAtReadOut)
        return HasReadOuts != 0 ? putReadOut(edip, &shown, place->details, shape) : 0;

    EdipTableControl control;
    edipReadRom(&control, state->tables.controls + place->details, sizeof control);
    if (EDIPDRV_HAS_SWITCHES && place->kind == EdipAtSwitch) {
        const bool isOn = shown.number == control.low;
        if (isOn || !control.isTurnedOffByGroup) {
            edipPutCommand(edip, 'A', 'P', control.number);
            edipPutByte(edip, isOn);
        }
    } else if (EDIPDRV_HAS_EDIT_BOXES && place->kind == EdipAtEditBox) {
        putEditBox(edip, &shown, &control);
    } else if (EDIPDRV_HAS_GAUGES) {
        edipPutCommand(edip, place->kind == EdipAtBargraph ? 'B' : 'I', 'A', control.number);
        edipPutByte(edip, edipPositionOf(&control, shown.number));
    }
    return 0;
}

#if EDIPDRV_HAS_WIDGETS

void edipOpenReadOut(Edip *edip, const EdipTableReadOut *readOut)
{
    putStyle(edip, readOut->styleAt);
    edipPutCounted(edip, edip->state.tables.bytes + readOut->openingAt);
}

void edipCloseReadOut(Edip *edip)
{
    endText(edip);
}

void edipPutFittedText(Edip *edip, const char *text, const EdipTableReadOut *readOut)
{
    putFittedText(edip, text, readOut);
}

void edipPutFittedNumber(Edip *edip, uint8_t like, int32_t number, const EdipTableReadOut *readOut)
{
    const EdipState *state = &edip->state;
    Shown shown;
    if (like >= state->tables.valueCount)
        return;
    readShown(state, like, &shown);
    if (shown.value.holds != EdipHoldsNumber)
        return;
    shown.number = number;
    spellNumber(&shown);

    const uint8_t *widths = state->tables.bytes + readOut->widthsAt;
    const uint8_t *unit = state->tables.bytes + shown.wording.wordsAt;
    uint16_t width = widthOfCounted(widths, unit);
    for (uint8_t i = 0; i < shown.length; ++i)
        width += widthOf(widths, shown.backwards[i]);
    if (width <= readOut->room)
        putSpelling(edip, &shown);
    edipPutCounted(edip, width <= readOut->room ? unit : state->tables.bytes + readOut->markAt);
}

#endif

#endif
