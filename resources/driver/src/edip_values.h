// SPDX-License-Identifier: 0BSD
// The values, the screen and the language of a project that has `Value:` lines.
//
// Setting one only notes it, and so is never busy. edipPoll() draws what is on the screen and has
// changed. EdipInvalid means that the project has no such value, or it is of another kind.

#ifndef EDIPDRV_VALUES_H
#define EDIPDRV_VALUES_H

#include "edip_text.h"

#if EDIPDRV_VALUES > 0

/// A number that is not known. It shows as dashes.
#define EdipUnset (-2147483647L - 1)

#ifdef __cplusplus
extern "C" {
#endif

/// A number counts in its last decimal, so 215 is 21.5 for the sample "--.-". It is shown as it is,
/// also beyond its limits. On and off are 1 and 0, and a choice is one of EdipChoice.
EdipStatus edipSetValue(Edip *edip, uint8_t value, int32_t number);
int32_t edipValue(const Edip *edip, uint8_t value);

/// Copies UTF-8. EdipReplaced if that is too long for the value, which then ends in "...".
EdipStatus edipSetText(Edip *edip, uint8_t value, const char *text);
const char *edipText(const Edip *edip, uint8_t value);

/// Does nothing if that is the screen already, whereas edipShowScreen() draws it again. A pop-up
/// opens over the screen, which edipScreen() goes on telling.
EdipStatus edipSetScreen(Edip *edip, uint8_t screen);
uint8_t edipScreen(const Edip *edip);

void edipSetLanguage(Edip *edip, uint8_t page);
uint8_t edipLanguage(const Edip *edip);

/// While `holds`, edipPoll() sends neither values nor screens. That is for commands of your own
/// which belong together and take several polls, such as a font and its texts, or a picture in
/// pieces.
static inline void edipHoldValues(Edip *edip, bool holds)
{
    edip->state.isHeld = holds;
}

/// Whether every value has been sent to the display.
bool edipIsShown(const Edip *edip);

// What a project's functions and the other parts of the driver are made of.

/// After edipOpen(). `tables` is in EDIPDRV_ROM.
void edipUseTables(Edip *edip, const EdipTables *tables);

/// Both fail for a macro that is no screen. The second also queues the call, if there is room.
EdipStatus edipRedrawScreen(Edip *edip, uint8_t screen);
EdipStatus edipCallScreen(Edip *edip, uint8_t screen);

/// A place is stale until it is sent, and stays marked as sent while that may be late. The
/// mark's other bits are the shape of the number that it shows: 0, or its digits and sign. A rule
/// is flipped while the display shows it otherwise than the screen's macro does.
enum { EdipMarkStale = 0x80, EdipMarkSent = 0x40, EdipMarkFlipped = 0x20, EdipMarkShape = 0x3F };

void edipReadRom(void *copy, const void *original, uint8_t size);
void edipReadValue(const EdipState *state, uint8_t value, EdipTableValue *row);

/// The member that is chosen now, if `value` is a set; else `value`.
#if EDIPDRV_HAS_SETS
uint8_t edipChosenOf(const EdipState *state, uint8_t value);
#else
#define edipChosenOf(state, value) (value)
#endif

/// Without places if the project has no such screen, in which case it returns false.
bool edipFindScreen(const EdipState *state, uint8_t macro, EdipTableScreen *screen);

/// Both return whether that has changed the value.
bool edipStoreNumber(EdipState *state, uint8_t value, int32_t number);
bool edipStoreText(EdipState *state, uint8_t value, const char *text);

void edipMarkPlaces(EdipState *state, uint8_t value);
void edipEnterScreen(EdipState *state, uint8_t screen);

/// Goes on with the screen's first place, so that what overlaps keeps its order.
static inline void edipRewind(EdipState *state)
{
#if EDIPDRV_HAS_WIDGETS
    if (state->piece != 0)
        state->marks[state->nextPlace] = EdipMarkStale;
    state->piece = 0;
#endif
    state->nextPlace = 0;
}

/// For a report that a held key may be gone, since nobody then hears of its release. The host's own
/// command is too early for this: the report of the press may still be on its way.
static inline void edipStopRepeating(EdipState *state)
{
#if EDIPDRV_HAS_STEPPERS
    state->isRepeating = false;
#else
    (void)state;
#endif
}
void edipEnterLanguage(Edip *edip, uint8_t page);

void edipPutCommand(Edip *edip, char first, char second, uint8_t argument);
uint8_t edipPositionOf(const EdipTableControl *gauge, int32_t number);

/// Puts the commands that bring a place up to date, and returns its new shape.
uint8_t edipPutPlace(Edip *edip, const EdipTablePlace *place, uint8_t shape);

/// Deals with the next place, which is stale, if it is a rule or is hidden by one.
#if EDIPDRV_HAS_STATES
bool edipSettlePlace(EdipState *state, const EdipTablePlace *place);

/// Marks what lies on the screen's keys, one of which has drawn itself.
void edipMarkPlacesOnKeys(EdipState *state);
bool edipIsHidden(const EdipState *state, uint8_t index);
#else
#define edipIsHidden(state, index) false
#define edipSettlePlace(state, place) false
#endif

/// Sets the value that a gauge or a switch of the screen is bound to, for firmware that sets the
/// control itself. Returns false if there is none.
bool edipSetBound(Edip *edip, uint8_t kind, uint8_t number, uint8_t position);

/// Lets a touch or a key change the value that it is bound to.
void edipFollowTouch(Edip *edip, const EdipEvent *event);

#ifdef __cplusplus
}
#endif

#endif

#endif
