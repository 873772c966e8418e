// SPDX-License-Identifier: 0BSD
// What firmware gives to charts and lists, and how it works with pop-ups. A function is there if
// the project has such a widget. Like setting a value, each only notes what it is told.

#ifndef EDIPDRV_WIDGETS_H
#define EDIPDRV_WIDGETS_H

#include "edip_values.h"

#if EDIPDRV_VALUES > 0 && EDIPDRV_HAS_WIDGETS

#ifdef __cplusplus
extern "C" {
#endif

#if EDIPDRV_SAMPLE_BYTES > 0
/// For each chart whose first curve is `value`: adds the present number of each of its curves. One
/// that is EdipUnset leaves a gap. EdipInvalid if there is no such chart.
EdipStatus edipAddSample(Edip *edip, uint8_t value);
EdipStatus edipClearSamples(Edip *edip, uint8_t value);
#endif

enum { EdipCellBytes = 64 };

/// One row's entry in one column. It comes empty.
typedef struct EdipCell {
    uint8_t list; ///< The value that holds the list's selected row.
    uint8_t column;
    uint16_t row;
    char text[EdipCellBytes + 1]; ///< For you to fill with UTF-8.

    // Set by edipCellNumber().
    bool hasNumber;
    uint8_t like;
    int32_t number;
} EdipCell;

/// In place of a text: a number with the decimals and the unit of the value `like`.
static inline void edipCellNumber(EdipCell *cell, uint8_t like, int32_t number)
{
    cell->hasNumber = true;
    cell->like = like;
    cell->number = number;
}

#if EDIPDRV_LISTS > 0
/// Tells the list of this value how many rows it has. Call it again whenever they change. While the
/// list is drawn, edipPoll() calls `writeCell` with the port's `user`, perhaps more than once for a
/// cell; that must not send anything. A selection beyond the rows becomes EdipUnset.
EdipStatus edipSetRows(Edip *edip, uint8_t value, uint16_t rowCount,
                       void (*writeCell)(void *user, EdipCell *cell));
#endif

#if EDIPDRV_HAS_POPUPS
/// Also a keypad, a keyboard or a question. edipSetScreen() opens one of the project's own.
static inline bool edipHasPopup(const Edip *edip)
{
    return edip->state.hasPopup;
}
void edipClosePopup(Edip *edip);
#endif

// What the other parts of the driver are made of.

/// The number of an EdipReportWidgetKey. The display's own keyboard has these codes too. From
/// EdipFirstCharacterKey on, it is a key's place in its layout.
enum {
    EdipKeyOfFirstLayout = 1,
    EdipKeyOfBackspace = 8,
    EdipKeyOfCancel = 10,
    EdipKeyOfEnter = 13,
    EdipKeyOfHold = 16,
    EdipKeyOfRelease = 17,
    EdipFirstCharacterKey = 32
};

/// Where `byte` is in a text of the table of bytes; 0xFF if it is not.
uint8_t edipIndexIn(const EdipState *state, uint16_t textAt, uint8_t byte);
void edipReadPlace(const EdipState *state, uint16_t index, EdipTablePlace *place);

void edipPutLetters(Edip *edip, char first, char second);
void edipPutCoordinate(Edip *edip, uint16_t coordinate);
void edipPutPoint(Edip *edip, uint16_t x, uint16_t y);

/// A read-out's style and the commands up to its text, and the end of that text.
void edipOpenReadOut(Edip *edip, const EdipTableReadOut *readOut);
void edipCloseReadOut(Edip *edip);

/// Cut to the read-out's room.
void edipPutFittedText(Edip *edip, const char *text, const EdipTableReadOut *readOut);
void edipPutFittedNumber(Edip *edip, uint8_t like, int32_t number, const EdipTableReadOut *readOut);

/// With a point or a comma. Further decimals are dropped. EdipUnset if it is no number.
int32_t edipTypedNumber(const EdipEvent *event, uint8_t decimals);

/// Has edipPoll() tell firmware of a value that the user has set.
void edipTell(EdipState *state, uint8_t value, bool hasChanged);

/// A chart or a list is sent in pieces, from 1 on. Each returns the next, or 0 after the last. The
/// shape in the mark is 0 if the place has to be drawn whole. Otherwise it is 1 more than the
/// number of samples that it has yet to get, the first of which is piece 0.
uint16_t edipPutPieceOfChart(Edip *edip, const EdipTablePlace *place, uint8_t shape);
uint16_t edipPutPieceOfList(Edip *edip, const EdipTablePlace *place);
uint8_t edipPutField(Edip *edip, const EdipTablePlace *place, uint8_t shape);

/// Returns false if the macro is no pop-up.
bool edipOpenPopup(Edip *edip, uint8_t macro);
void edipBeginEntry(Edip *edip);
void edipRepeatStep(Edip *edip);

/// Each returns whether the event was a widget's.
bool edipHearWidget(Edip *edip, const EdipEvent *event);
bool edipHearTyping(Edip *edip, const EdipEvent *event);
bool edipHearListTouch(Edip *edip, const EdipEvent *event);

#ifdef __cplusplus
}
#endif

#endif

#endif
