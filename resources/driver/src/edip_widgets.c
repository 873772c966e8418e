// SPDX-License-Identifier: 0BSD
// What the widgets share, and pop-ups.
//
// A pop-up is a screen that does not clear the display. Keys only ask for one. The runtime brings
// the screen beneath up to date, calls the pop-up, and from then on serves only that one's places.
// To close it, it draws the screen again.

#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0 && EDIPDRV_HAS_WIDGETS

uint8_t edipIndexIn(const EdipState *state, uint16_t textAt, uint8_t byte)
{
    const uint8_t *text = state->tables.bytes + textAt;
    uint8_t index = EDIPDRV_ROM_BYTE(text);
    while (index > 0 && EDIPDRV_ROM_BYTE(text + index) != byte)
        --index;
    return (uint8_t)(index - 1);
}

void edipReadPlace(const EdipState *state, uint16_t index, EdipTablePlace *place)
{
    edipReadRom(place, state->tables.places + index, sizeof *place);
}

void edipPutLetters(Edip *edip, char first, char second)
{
    edipPutByte(edip, EdipEscape);
    edipPutWord(edip, (uint16_t)(first | second << 8));
}

void edipPutCoordinate(Edip *edip, uint16_t coordinate)
{
    if (EDIPDRV_MONOCHROME(edip))
        edipPutByte(edip, (uint8_t)coordinate);
    else
        edipPutWord(edip, coordinate);
}

void edipPutPoint(Edip *edip, uint16_t x, uint16_t y)
{
    edipPutCoordinate(edip, x);
    edipPutCoordinate(edip, y);
}

#if EDIPDRV_HAS_POPUPS

void edipClosePopup(Edip *edip)
{
    EdipState *state = &edip->state;
    state->hasPopup = false;
    if (state->hasScreen && state->places.macro != state->screen)
        state->needsScreen = true;
}

bool edipOpenPopup(Edip *edip, uint8_t macro)
{
    EdipState *state = &edip->state;
    if (edipIndexIn(state, state->tables.widgets.popupsAt, macro) == 0xFF)
        return false;
    if (state->hasPopup && state->popup == macro)
        return true;

    edipClosePopup(edip);
    state->hasPopup = true;
    state->popup = macro;
    state->isWhole = false;
#if EDIPDRV_LONGEST_ENTRY > 0
    edipBeginEntry(edip);
#endif
    return true;
}

#endif

bool edipHearWidget(Edip *edip, const EdipEvent *event)
{
    const uint8_t kind = (uint8_t)event->kind;
#if EDIPDRV_HAS_STEPPERS
    enum { FirstPause = 500 };
    if (kind == EdipReportWidgetKey) {
        edip->state.isRepeating = event->number == EdipKeyOfHold;
        edip->state.repeatsAt = (uint16_t)(edipNow(edip) + FirstPause);
    }
#endif
#if EDIPDRV_HAS_POPUPS
    // A key of a screen that is being left has no say, but one may close its pop-up for another.
    const EdipState *state = &edip->state;
    const bool isOfPopup = state->hasPopup && state->reportedScreen == state->popup;
    const bool isOfClosed = state->reportedScreen == state->popup && !state->insists;
    if (kind == EdipReportPopupWanted
        && (isOfPopup || isOfClosed || state->reportedScreen == state->screen))
        edipOpenPopup(edip, event->number);
    if (kind == EdipReportWidgetKey && event->number == EdipKeyOfCancel && isOfPopup)
        edipClosePopup(edip);
#endif
#if EDIPDRV_LONGEST_ENTRY > 0
    if (isOfPopup && edipHearTyping(edip, event))
        return true;
#endif
#if EDIPDRV_LISTS > 0
    if (kind == EdipEventFreeArea)
        return edipHearListTouch(edip, event);
#endif
    (void)edip;
    return kind == EdipReportWidgetKey || kind == EdipReportPopupWanted;
}

#endif
