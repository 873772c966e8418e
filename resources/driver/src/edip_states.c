// SPDX-License-Identifier: 0BSD
// Looks that follow a value.
//
// The compiler has put what overlaps into groups. When a rule changes, its group is drawn again,
// but for the places whose rules do not hold. Those go by the rules' marks, and not by the values,
// so that a group which takes several packets is still drawn for one state.

#include "edip_values.h"

#if EDIPDRV_VALUES > 0 && EDIPDRV_HAS_STATES

static void markRange(EdipState *state, uint8_t first, uint8_t last)
{
    for (uint8_t i = first; i <= last; ++i)
        state->marks[i] = EdipMarkStale;
}

/// False if that place of the screen is no rule.
static bool readRule(const EdipState *state, uint8_t index, EdipTableRule *rule)
{
    const EdipTablePlace *row = state->tables.places + state->places.firstPlace + index;
    if (EDIPDRV_ROM_BYTE(&row->kind) != EdipAtRule)
        return false;
    uint16_t details = 0;
    edipReadRom(&details, &row->details, sizeof details);
    edipReadRom(rule, state->tables.rules + details, sizeof *rule);
    return true;
}

static void followRule(EdipState *state, const EdipTablePlace *place)
{
    EdipTableRule rule;
    edipReadRom(&rule, state->tables.rules + place->details, sizeof rule);
    const int32_t number = state->numbers[edipChosenOf(state, place->value)];
    const uint8_t flipped =
        (number >= rule.low && number <= rule.high) != rule.isInsideAtStart ? EdipMarkFlipped : 0;
    uint8_t *mark = state->marks + state->nextPlace;
    if ((*mark & EdipMarkFlipped) != flipped) {
        markRange(state, rule.firstOfGroup, rule.lastOfGroup);
        if (EDIPDRV_HAS_BANNER && rule.firstOfGroup > rule.lastOfGroup && !flipped)
            state->needsScreen = true;
    }
    if (rule.low == EdipEchoesValue && rule.high == 0)
        markRange(state, rule.first, rule.last);
    *mark = flipped;
}

bool edipIsHidden(const EdipState *state, uint8_t index)
{
    for (uint8_t i = 0; i < index; ++i) {
        EdipTableRule rule;
        if (!readRule(state, i, &rule))
            continue;
        const bool isInside = rule.isInsideAtStart != ((state->marks[i] & EdipMarkFlipped) != 0);
        if (index >= rule.first && index <= rule.last && isInside != rule.holdsInside)
            return true;
    }
    return false;
}

void edipMarkPlacesOnKeys(EdipState *state)
{
    for (uint8_t i = 0; i < state->places.placeCount; ++i) {
        EdipTableRule rule;
        if (readRule(state, i, &rule) && rule.low == EdipEchoesKey && rule.high == 0)
            markRange(state, rule.first, rule.last);
    }
    edipRewind(state);
}

bool edipSettlePlace(EdipState *state, const EdipTablePlace *place)
{
    if (place->kind == EdipAtRule)
        followRule(state, place);
    else if (edipIsHidden(state, state->nextPlace))
        state->marks[state->nextPlace] = 0;
    else
        return false;
    return true;
}

#endif
