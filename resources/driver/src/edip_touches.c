// SPDX-License-Identifier: 0BSD
// How the user changes values.
//
// A command that sets a control may run just after a finger has set it otherwise. So the control is
// set once more, to what the host has then made of the touch.

#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0

static void tell(EdipState *state, uint8_t value, bool hasChanged)
{
    state->hasNews = hasChanged;
    state->changedValue = value;
}

static int32_t withinLimits(const EdipTableValue *value, int32_t number)
{
    return number < value->minimum   ? value->minimum
           : number > value->maximum ? value->maximum
                                     : number;
}

static int32_t afterStep(const EdipTableValue *value, int32_t number, int32_t step)
{
    // The tables make the step of a choice positive, and less than a round.
    if (value->holds == EdipHoldsChoice)
        return number + step > value->maximum ? number + step - value->maximum - 1 : number + step;
    number = withinLimits(value, number == EdipUnset ? 0 : number);
    if (step > 0 && (uint32_t)value->maximum - (uint32_t)number < (uint32_t)step)
        return value->maximum;
    if (step < 0 && (uint32_t)number - (uint32_t)value->minimum < (uint32_t)-step)
        return value->minimum;
    return number + step;
}

static void followChange(EdipState *state, uint8_t index)
{
    EdipTableChange change;
    EdipTableValue value;
#if EDIPDRV_HAS_STEPPERS
    state->lastChange = index;
#endif
    edipReadRom(&change, state->tables.changes + index, sizeof change);
    change.value = edipChosenOf(state, change.value);
    edipReadValue(state, change.value, &value);
    const int32_t number = change.isStep
                               ? afterStep(&value, state->numbers[change.value], change.amount)
                               : change.amount;
    tell(state, change.value, edipStoreNumber(state, change.value, number));
}

static int32_t numberAt(const EdipTableControl *gauge, uint8_t position)
{
    const uint8_t steps = (uint8_t)(gauge->end - gauge->start);
    uint8_t taken = (uint8_t)(position - gauge->start);
    taken = taken < steps ? taken : steps;
    if (!EDIPDRV_HAS_SCALED_GAUGES)
        return gauge->low + taken;
    return gauge->low
           + (int32_t)(((uint32_t)(gauge->high - gauge->low) * taken + steps / 2) / steps);
}

/// With a point or a comma. Further decimals are dropped. EdipUnset if it is no number.
static int32_t typedNumber(const EdipEvent *event, uint8_t decimals)
{
    uint8_t length = 0;
    while (length < event->length && event->bytes[length] != 0)
        ++length;
    const bool isNegative = length > 0 && event->bytes[0] == '-';
    bool hasDigit = false;
    bool hasPoint = false;
    int32_t number = 0;
    for (uint8_t i = isNegative; i < length || decimals > 0; ++i) {
        hasPoint = hasPoint || i >= length;
        const uint8_t code = i < length ? event->bytes[i] : '0';
        if ((code == '.' || code == ',') && !hasPoint) {
            hasPoint = true;
        } else if (code < '0' || code > '9') {
            return EdipUnset;
        } else if (!hasPoint || decimals > 0) {
            if (number > (2147483647L - (code - '0')) / 10)
                return EdipUnset;
            number = 10 * number + (code - '0');
            decimals -= hasPoint;
        }
        hasDigit = hasDigit || (i < length && code >= '0');
    }
    return !hasDigit ? (int32_t)EdipUnset : isNegative ? -number : number;
}

/// Returns whether the value has changed.
static bool followEditBox(Edip *edip, const EdipEvent *event, uint8_t index)
{
    EdipTableValue value;
    edipReadValue(&edip->state, index, &value);
    if (value.holds == EdipHoldsText) {
        char text[EDIPDRV_LONGEST_TYPED + 4]; // A character more than fits shows that it is cut.
        edipEventText(edip, event, text, sizeof text);
        return edipStoreText(&edip->state, index, text);
    }
    const int32_t number = typedNumber(event, value.decimals);
    return number != EdipUnset
           && edipStoreNumber(&edip->state, index, withinLimits(&value, number));
}

/// Returns false if the event is not of this control.
static bool followControl(Edip *edip, const EdipEvent *event, const EdipTablePlace *place,
                          uint8_t index)
{
    EdipState *state = &edip->state;
    EdipTableControl control;
    edipReadRom(&control, state->tables.controls + place->details, sizeof control);
    const uint8_t value = edipChosenOf(state, place->value);
    const bool isOwn = event->number == control.number;
    if (!isOwn && (event->number != control.offCode || control.offCode == 0))
        return false;

    if (EDIPDRV_HAS_EDIT_BOXES && place->kind == EdipAtEditBox) {
        tell(state, value, followEditBox(edip, event, value));
    } else if (EDIPDRV_HAS_SWITCHES && place->kind == EdipAtSwitch) {
        tell(state, value, edipStoreNumber(state, value, isOwn ? control.low : control.high));
    } else if (EDIPDRV_HAS_GAUGES) {
        // A gauge that is right already must not jump back under a finger that drags it.
        const int32_t number = numberAt(&control, (uint8_t)event->value);
        const bool isRight = state->reportedScreen == state->places.macro
                             && state->marks[index] == 0
                             && edipPositionOf(&control, number) == event->value;
        tell(state, value, edipStoreNumber(state, value, number));
        if (isRight) {
            state->marks[index] = 0;
            return true;
        }
    }
    edipMarkPlaces(state, value);
    return true;
}

bool edipSetBound(Edip *edip, uint8_t kind, uint8_t number, uint8_t position)
{
    EdipState *state = &edip->state;
    EdipTableScreen screen;
    edipFindScreen(state, state->screen, &screen);
    for (uint8_t i = 0; i < screen.placeCount; ++i) {
        EdipTablePlace place;
        EdipTableControl control;
        edipReadRom(&place, state->tables.places + screen.firstPlace + i, sizeof place);
        if (place.kind != kind)
            continue;
        edipReadRom(&control, state->tables.controls + place.details, sizeof control);
        if (control.number != number)
            continue;
        place.value = edipChosenOf(state, place.value);
        if (kind != EdipAtSwitch)
            edipStoreNumber(state, place.value,
                            position < control.start ? control.low : numberAt(&control, position));
        else if (position || state->numbers[place.value] == control.low)
            edipStoreNumber(state, place.value, position ? control.low : control.high);
        return true;
    }
    return false;
}

void edipFollowTouch(Edip *edip, const EdipEvent *event)
{
    EdipState *state = &edip->state;
    const uint8_t reply = (uint8_t)event->kind;
    if (EDIPDRV_HAS_CHANGES && reply == EdipReportChange
        && event->number < state->tables.changeCount) {
        edipStopRepeating(state);
        followChange(state, event->number);
    }

    const uint8_t kind = reply == EdipEventBargraph     ? EdipAtBargraph
                         : reply == EdipEventInstrument ? EdipAtInstrument
                         : reply == EdipEventKey        ? EdipAtSwitch
                         : reply == EdipEventEditText   ? EdipAtEditBox
                                                        : EdipAtReadOut;
    if (kind == EdipAtReadOut
        || !(EDIPDRV_HAS_GAUGES + EDIPDRV_HAS_SWITCHES + EDIPDRV_HAS_EDIT_BOXES))
        return;
    EdipTableScreen screen;
    edipFindScreen(state, state->reportedScreen, &screen);
    for (uint8_t i = 0; i < screen.placeCount; ++i) {
        EdipTablePlace place;
        edipReadRom(&place, state->tables.places + screen.firstPlace + i, sizeof place);
        if (place.kind == kind && followControl(edip, event, &place, i))
            return;
    }
}

#if EDIPDRV_HAS_WIDGETS

void edipTell(EdipState *state, uint8_t value, bool hasChanged)
{
    tell(state, value, hasChanged);
}

int32_t edipTypedNumber(const EdipEvent *event, uint8_t decimals)
{
    return typedNumber(event, decimals);
}

#endif

#if EDIPDRV_HAS_STEPPERS

/// Only while the display has just said that it has nothing to report, so never after the release.
void edipRepeatStep(Edip *edip)
{
    enum { Pause = 100, FreshAnswer = 50 };
    EdipState *state = &edip->state;
    if (state->needsScreen || state->isInDoubt)
        state->isRepeating = false;
    if (!state->isRepeating || !edipIsIdle(edip))
        return;
    const uint16_t now = edipNow(edip);
    if ((int16_t)(now - state->repeatsAt) >= 0 && (uint16_t)(now - edip->askedAt) < FreshAnswer) {
        state->repeatsAt = now + Pause;
        followChange(state, state->lastChange);
    }
}

#endif

#endif
