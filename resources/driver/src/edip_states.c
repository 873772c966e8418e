// SPDX-License-Identifier: 0BSD
// Looks that follow a value.
//
// The compiler has put what overlaps into groups. When a rule changes, its group is drawn again,
// but for the places whose rules do not hold. Those go by the rules' marks, and not by the values,
// so that a group which takes several packets is still drawn for one state.

#include "edip_values.h"

#if EDIPDRV_VALUES > 0 && EDIPDRV_HAS_STATES

static void followRule(EdipState *state, const EdipTablePlace *place)
{
    EdipTableRule rule;
    edipReadRom(&rule, state->tables.rules + place->details, sizeof rule);
    const int32_t number = state->numbers[edipChosenOf(state, place->value)];
    const uint8_t flipped =
        (number >= rule.low && number <= rule.high) != rule.isInsideAtStart ? EdipMarkFlipped : 0;
    uint8_t *mark = state->marks + state->nextPlace;
    if ((*mark & EdipMarkFlipped) != flipped) {
        for (uint8_t i = rule.firstOfGroup; i <= rule.lastOfGroup; ++i)
            state->marks[i] = EdipMarkStale;
    }
    *mark = flipped;
}

static bool isHidden(const EdipState *state)
{
    const EdipTablePlace *row = state->tables.places + state->places.firstPlace;
    for (uint8_t i = 0; i < state->nextPlace; ++i, ++row) {
        if (EDIPDRV_ROM_BYTE(&row->kind) != EdipAtRule)
            continue;
        EdipTablePlace place;
        EdipTableRule rule;
        edipReadRom(&place, row, sizeof place);
        edipReadRom(&rule, state->tables.rules + place.details, sizeof rule);
        const bool isInside = rule.isInsideAtStart != ((state->marks[i] & EdipMarkFlipped) != 0);
        if (state->nextPlace >= rule.first && state->nextPlace <= rule.last
            && isInside != rule.holdsInside)
            return true;
    }
    return false;
}

bool edipSettlePlace(EdipState *state, const EdipTablePlace *place)
{
    if (place->kind == EdipAtRule)
        followRule(state, place);
    else if (isHidden(state))
        state->marks[state->nextPlace] = 0;
    else
        return false;
    return true;
}

#endif
