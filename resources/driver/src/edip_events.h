// SPDX-License-Identifier: 0BSD
// What the display tells the host.

#ifndef EDIPDRV_EVENTS_H
#define EDIPDRV_EVENTS_H

#include "edip_link.h"

#ifdef __cplusplus
extern "C" {
#endif

/// With the members of an EdipEvent that each fills; the others are 0.
typedef enum EdipEventKind {
    EdipEventKey = 'A',           ///< number: the code of a key or switch.
    EdipEventBargraph = 'B',      ///< number, value.
    EdipEventVoltage = 'D',       ///< number: the input; value: millivolts.
    EdipEventEditText = 'E',      ///< number: the edit box; text.
    EdipEventInstrument = 'F',    ///< number, value.
    EdipEventRadioGroup = 'G',    ///< number: the group; value: the code of its active switch.
    EdipEventFreeArea = 'H',      ///< number: 0 released, 1 touched, 2 dragged; x, y.
    EdipEventInformation = 'I',   ///< bytes, for edipReadInformation().
    EdipEventTitle = 'J',         ///< text, in Windows-1252.
    EdipEventKeyboardKey = 'K',   ///< number: its code; text: its character.
    EdipEventMatrixKey = 'M',     ///< number.
    EdipEventMenuItem = 'N',      ///< number.
    EdipEventPortChange = 'P',    ///< number: a bit for each input.
    EdipEventMenuRequest = 'T',   ///< A menu waits for edipSetMenuOpening(edip, 2).
    EdipEventVersion = 'V',       ///< text.
    EdipEventAnalogReading = 'W', ///< number: the input; text.
    EdipEventSwitch = 'X',        ///< number: its code; value: 0 or 1.
    EdipEventInput = 'Y',         ///< number, value.

    // In a project with `Screen:` or `Value:` lines.
    /// number: the value that the user has changed, for edipValue(). It follows the touch's own
    /// event.
    EdipEventValue = 'v',
    EdipEventScreen = 's',   ///< number: the screen that has been drawn.
    EdipEventLanguage = 'l', ///< number: the page that a macro has selected.
    EdipEventRestart = 'r',  ///< number: 0 power-on, 1 reset, 2 watchdog, 3 brown-out.

    /// bytes: the next piece of a picture, which starts with its x and y. It lasts until the
    /// display has nothing more to send, so switch touch off meanwhile.
    EdipEventHardcopy = 'U',

    /// number: a byte that is part of no other event, as a macro sends it with #SB. Bytes that
    /// start like an event come once the next one, or the display's silence, shows that they are
    /// none.
    EdipEventByte = 1
} EdipEventKind;

typedef struct EdipEvent {
    EdipEventKind kind;
    uint8_t number;
    uint16_t value;
    uint16_t x;
    uint16_t y;

    /// Valid until the next command or poll. A text is in the display's codes, and has no NUL at
    /// its end; edipEventText() makes UTF-8 of it.
    const uint8_t *bytes;
    uint8_t length;
    bool isCut; ///< The text was longer than EDIPDRV_TEXT_BYTES.
} EdipEvent;

/// Does what is due on the line, without waiting, and returns whether there is an event. Call it as
/// often as you can.
bool edipPoll(Edip *edip, EdipEvent *event);

// What the other parts of the driver are made of.

/// Kinds of event that only the driver gets.
enum {
    EdipReportScreenWanted = 'w',
    EdipReportHostsScreen = 'h',
    EdipReportChange = 'c',
    EdipReportMenu = 'm',
    EdipReportRepaint = 'p',
    EdipReportActiveBox = 'e',
    EdipReportPopupWanted = 'o',
    EdipReportWidgetKey = 'k',
    EdipReportFit = 'f'
};

/// As edipPoll(), but past the runtime.
#if EDIPDRV_VALUES > 0
bool edipPollLine(Edip *edip, EdipEvent *event);
#else
#define edipPollLine edipPoll
#endif

static inline void edipClearEvent(EdipEvent *event)
{
    for (size_t i = 0; i < sizeof *event; ++i)
        ((uint8_t *)event)[i] = 0;
}

#ifdef __cplusplus
}
#endif

#endif
