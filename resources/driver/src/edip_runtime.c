// SPDX-License-Identifier: 0BSD
// Keeps the display's screen equal to what the host knows.
//
// A display can change its screen while a value is on its way, which then lands on the wrong one.
// Two things prevent that from lasting:
//
// - The host leads. A key reports which screen it wants and calls a gate, which is a macro that
//   calls the screen. The host switches the gates off, and calls the screen itself.
// - The host repairs. Each screen reports that it is drawn. If the host has not called it, and has
//   sent something that may have run afterwards, it draws that screen again.

#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0

/// So many polls after its ACK, a packet has been carried out unless a macro pauses.
enum { PollsUntilRun = 2 };

/// Any command stops the display's automatic macros, so the gates wait for something else to send.
static void startSending(Edip *edip)
{
    // Unlike the firmware's commands, these need not find the screen's text style.
    EdipState *state = &edip->state;
    const uint16_t styleAt = state->styleAt;
    state->styleAt = 0;
    edipStart(edip);
    state->styleAt = styleAt;
    if (!state->leads && state->tables.firstGate <= state->tables.lastGate) {
        edipPutCommand(edip, 'M', 'L', 'N');
        edipPutByte(edip, state->tables.firstGate);
        edipPutByte(edip, state->tables.lastGate);
    }
}

/// Returns false if the queue is full.
static bool finishSending(Edip *edip)
{
    EdipState *state = &edip->state;
    const uint16_t styleAt = state->styleAt;
    if (edipFinish(edip) == EdipBusy)
        return false;
    state->styleAt = styleAt;
    state->leads = true;
    state->mayBeLate = true;
    state->quietPolls = 0;
    return true;
}

#if EDIPDRV_HAS_POPUPS
static bool isPopupDue(const EdipState *state)
{
    return state->hasPopup && state->hasScreen && !state->needsScreen
           && state->places.macro != state->popup;
}
#define nextScreenOf(state) (isPopupDue(state) ? (state)->popup : (state)->screen)
#else
#define nextScreenOf(state) ((state)->screen)
#endif

static void sendScreen(Edip *edip)
{
    EdipState *state = &edip->state;
    state->leads = false; // A packet may have been lost.
    startSending(edip);
    edipPutCommand(edip, 'S', 'B', 4);
    edipPutCommand(edip, EdipReportHostsScreen, 1, nextScreenOf(state));
    if (state->tables.hasLanguages)
        edipPutCommand(edip, 'M', 'K', state->language);
    edipPutCommand(edip, 'M', 'N', nextScreenOf(state));
    if (!finishSending(edip))
        return;
    edipEnterScreen(state, nextScreenOf(state));
    state->hasScreen = true;
    state->needsScreen = false;
}

EdipStatus edipCallScreen(Edip *edip, uint8_t screen)
{
    const EdipStatus status = edipRedrawScreen(edip, screen);
    if (status == EdipOk && (!EDIPDRV_HAS_POPUPS || edip->state.needsScreen))
        sendScreen(edip);
    return status;
}

#if EDIPDRV_LISTS > 0 || EDIPDRV_SAMPLE_BYTES > 0
/// Of a chart or a list. Returns false if the queue is full before its last piece. A change that
/// comes meanwhile leaves it stale, for the next round.
static bool sendPieces(Edip *edip, const EdipTablePlace *place, uint8_t *mark)
{
    EdipState *state = &edip->state;
    if (state->piece == 0 && (*mark & EdipMarkShape) <= 1) {
        *mark = EdipMarkStale | 1;
        state->piece = 1;
    }
    const bool addsSample = state->piece == 0;
    do {
        const uint16_t styleAt = state->styleAt;
        uint16_t next = 0;
        startSending(edip);
#if EDIPDRV_LISTS > 0
        if (place->kind == EdipAtList)
            next = edipPutPieceOfList(edip, place);
#endif
#if EDIPDRV_SAMPLE_BYTES > 0
        if (place->kind == EdipAtChart)
            next = edipPutPieceOfChart(edip, place, *mark & EdipMarkShape);
#endif
        if (!finishSending(edip)) {
            state->styleAt = styleAt;
            return false;
        }
        state->piece = next;
    } while (state->piece != 0);

    *mark -= addsSample;
    if (*mark == (EdipMarkStale | 1))
        *mark = EdipMarkSent | 1;
    return true;
}
#else
#define sendPieces(edip, place, mark) true
#endif

/// They take turns, so that one which changes all the time cannot keep the others waiting.
static void sendPlaces(Edip *edip)
{
    EdipState *state = &edip->state;
    for (uint8_t left = state->places.placeCount; left > 0; --left) {
        uint8_t *mark = state->marks + state->nextPlace;
        if (*mark & EdipMarkStale) {
            EdipTablePlace place;
            edipReadRom(&place, state->tables.places + state->places.firstPlace + state->nextPlace,
                        sizeof place);
            if (edipSettlePlace(state, &place)) {
                // It needs no command.
            } else if (EDIPDRV_HAS_WIDGETS && place.kind >= EdipAtList) {
                if (!sendPieces(edip, &place, mark))
                    return;
            } else {
                const uint16_t styleAt = state->styleAt;
                startSending(edip);
                const uint8_t shape = edipPutPlace(edip, &place, *mark & EdipMarkShape);
                if (!finishSending(edip)) {
                    state->styleAt = styleAt;
                    return;
                }
                *mark = EdipMarkSent | shape;
            }
        } else if (!state->mayBeLate) {
            *mark &= EdipMarkShape;
        }
        if (++state->nextPlace == state->places.placeCount) {
            state->nextPlace = 0;
#if EDIPDRV_HAS_POPUPS
            state->isWhole = true;
            if (isPopupDue(state))
                return;
#endif
        }
    }
}

static void sendWhatIsDue(Edip *edip)
{
    EdipState *state = &edip->state;
    if (state->isInDoubt) {
        // Events are being dropped until the display has no more.
        if (edip->stream == EdipInDoubt)
            return;
        state->isInDoubt = false;
        state->awaitsScreen = false;
        state->needsScreen |= state->hasScreen;
    }
    if (state->quietPolls >= PollsUntilRun && !state->tables.hasPauses && state->hasScreen)
        state->mayBeLate = false;

    // A display that has run all along has nothing to report, and may show anything.
    const bool takesOver = !state->hasScreen && !state->awaitsScreen && state->quietPolls > 0;
    if ((state->needsScreen || takesOver) && state->tables.screenCount > 0)
        sendScreen(edip);
#if EDIPDRV_HAS_POPUPS
    if (isPopupDue(state) && (state->isWhole || state->places.placeCount == 0))
        sendScreen(edip);
#endif
    if (!(EDIPDRV_HAS_MENUS && state->isMenuOpen))
        sendPlaces(edip);
}

static void hearRestart(EdipState *state)
{
    state->leads = false;
    state->isOwnScreenNext = false;
    if (state->hasScreen) {
        state->needsScreen = true;
        state->insists = true;
    } else {
        state->awaitsScreen = state->tables.startsScreen;
        state->mayBeLate = false;
    }
}

/// Returns whether that screen is there to stay.
static bool hearScreen(Edip *edip, uint8_t screen)
{
    EdipState *state = &edip->state;
    state->reportedScreen = screen;
    edipStopRepeating(state);
    if (EDIPDRV_HAS_MENUS)
        state->isMenuOpen = false;
    if (EDIPDRV_HAS_EDIT_BOXES)
        state->hasActiveBox = false;
#if EDIPDRV_HAS_POPUPS
    if (edipIndexIn(state, state->tables.widgets.popupsAt, screen) != 0xFF) {
        if (!state->isOwnScreenNext) { // A timer has drawn it, or another host.
            edipOpenPopup(edip, screen);
            state->needsScreen = true;
        }
        state->isOwnScreenNext = false;
        return !state->needsScreen && state->places.macro == screen;
    }
    state->hasPopup =
        state->hasPopup && (state->isOwnScreenNext || state->insists || !state->hasScreen);
#endif
    if (state->isOwnScreenNext) {
        state->isOwnScreenNext = false;
        state->needsScreen |= screen != state->screen;
        state->insists &= state->needsScreen;
    } else if (!state->insists) {
        edipEnterScreen(state, screen);
        state->hasScreen = true;
        state->needsScreen |= state->mayBeLate;
    }
    return !state->needsScreen && !state->insists;
}

#if EDIPDRV_HAS_MENUS
/// From the first, since what overlaps has to keep its order.
static void markAllPlaces(EdipState *state)
{
    for (uint8_t i = 0; i < state->places.placeCount; ++i)
        state->marks[i] =
            EdipMarkStale | (EDIPDRV_HAS_STATES ? state->marks[i] & EdipMarkFlipped : 0);
    if (EDIPDRV_HAS_STATES || EDIPDRV_HAS_WIDGETS)
        edipRewind(state);
}

/// A menu that closes puts back what it has covered, which a late value may have changed.
static void hearMenu(EdipState *state, bool isOpen)
{
    if (state->isMenuOpen && !isOpen)
        markAllPlaces(state);
    state->isMenuOpen = isOpen;
}
#endif

/// Returns whether the event is for the firmware.
static bool hear(Edip *edip, const EdipEvent *event)
{
    EdipState *state = &edip->state;
    const uint8_t number = event->number;
#if EDIPDRV_HAS_WIDGETS
    if (edipHearWidget(edip, event))
        return false;
#endif
    switch ((uint8_t)event->kind) {
    case EdipEventRestart: hearRestart(state); return true;
    case EdipEventScreen: return hearScreen(edip, number);
    case EdipReportHostsScreen: state->isOwnScreenNext = true; return false;
    case EdipReportScreenWanted:
        // A key of the screen that the host insists on may lead away from it.
        if (state->insists ? state->reportedScreen == state->screen : state->leads) {
            state->screen = number;
            state->needsScreen = true;
#if EDIPDRV_HAS_POPUPS
            state->hasPopup = false;
#endif
        }
        return false;
#if EDIPDRV_HAS_MENUS
    case EdipEventMenuItem: hearMenu(state, false); return true;
    case EdipReportMenu: hearMenu(state, number != 0); return false;
#endif
#if EDIPDRV_HAS_EDIT_BOXES
    case EdipReportActiveBox:
        state->hasActiveBox = true;
        state->activeBox = number;
        return false;
#endif
#if EDIPDRV_HAS_STATES
    case EdipReportRepaint: edipMarkPlacesOnKeys(state); return false;
#endif
    case EdipEventLanguage:
        if (state->insists || number == state->language)
            return false;
        edipEnterLanguage(edip, number);
        state->needsScreen |= state->hasScreen;
        return true;
    default: edipFollowTouch(edip, event); return (uint8_t)event->kind != EdipReportChange;
    }
}

bool edipPoll(Edip *edip, EdipEvent *event)
{
    EdipState *state = &edip->state;
    if (state->tables.valueCount == 0)
        return edipPollLine(edip, event);
#if EDIPDRV_HAS_STEPPERS
    if (!state->hasNews)
        edipRepeatStep(edip);
#endif
    while (!state->hasNews) {
        // Waiting for an idle line leaves room for the firmware's own commands.
        if (edipIsIdle(edip) && !state->isHeld) {
            const bool waits = edip->waits;
            edip->waits = false;
            sendWhatIsDue(edip);
            edip->waits = waits;
        }
        if (!edipPollLine(edip, event))
            return false;
        if (hear(edip, event))
            return true;
    }
    state->hasNews = false;
    edipClearEvent(event);
    event->kind = EdipEventValue;
    event->number = state->changedValue;
    return true;
}

#endif
