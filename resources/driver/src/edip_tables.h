// SPDX-License-Identifier: 0BSD
// The tables that describe a project to the runtime, and the runtime's state. None of this is for
// firmware to use.
//
// All tables are in EDIPDRV_ROM. A member whose name ends in "At" is an offset in the table of
// bytes. A text there starts with its length, and is in the display's codes unless said otherwise.

#ifndef EDIPDRV_TABLES_H
#define EDIPDRV_TABLES_H

#include "edip_features.h"

#include <stdbool.h>
#include <stdint.h>

/// A set stands for the member that another value chooses. Its members follow it, and its limits
/// are the chooser's.
enum { EdipHoldsNumber, EdipHoldsChoice, EdipHoldsText, EdipHoldsSet };
enum { EdipShowsPlus = 1, EdipShowsZeros = 2 };

typedef struct EdipTableValue {
    int32_t initial; ///< Of a text: where its UTF-8 is in the table of bytes.
    int32_t minimum;
    int32_t maximum;
    uint16_t textStart; ///< In the state's texts. Of a set: its chooser.
    uint8_t textBytes;  ///< Without the NUL.
    uint8_t holds;
    uint8_t decimals;
    uint8_t wholeDigits; ///< Of the sample.
    uint8_t look;
    uint8_t nameCount; ///< Of a choice.
} EdipTableValue;

/// How one page writes one value.
typedef struct EdipTableWording {
    uint16_t wordsAt; ///< A number's unit, or each name of a choice.
    uint8_t decimalSign;
    uint8_t groupSign; ///< 0 for none.
} EdipTableWording;

/// A drawing is commands that the host repeats, and has no value. A rule draws nothing itself.
enum {
    EdipAtReadOut,
    EdipAtBargraph,
    EdipAtInstrument,
    EdipAtSwitch,
    EdipAtEditBox,
    EdipAtDrawing,
    EdipAtRule,
    EdipAtField,
    EdipAtList,
    EdipAtChart
};

/// Where a screen shows a value.
typedef struct EdipTablePlace {
    uint8_t value;
    uint8_t kind;
    uint16_t details; ///< In the table for its kind, or in that of bytes.
} EdipTablePlace;

typedef struct EdipTableReadOut {
    uint16_t styleAt;   ///< The commands of its text style, each like a text.
    uint16_t openingAt; ///< The commands up to its text.
    uint16_t markAt;    ///< What stands for a number that does not fit, or for the rest of a text.

    // For a text: the pixels that it may take, and those of each code from 32 on.
    uint16_t room;
    uint16_t widthsAt;

    /// For a number: the command that writes just its digits over as many others; 0 if there is
    /// none.
    uint16_t overwritingAt;
    bool overwritesShorter; ///< It also covers a number with fewer digits, or without its minus.

    // How many digits fit, without and with a sign.
    uint8_t digits;
    uint8_t signedDigits;
} EdipTableReadOut;

typedef struct EdipTableControl {
    /// The values at a gauge's start and end. For a switch: while it is on, and once it is off.
    int32_t low;
    int32_t high;
    uint8_t number; ///< Or a switch's down code.
    uint8_t start;
    uint8_t end; ///< Or the most characters of an edit box.
    uint8_t offCode;
    bool isTurnedOffByGroup; ///< Each other name of its choice has a switch in its radio group.
    uint8_t restingBox;      ///< The edit box that the screen leaves active.
} EdipTableControl;

/// An echo is a rule that hides nothing. It has its places drawn again after each change of its
/// value, or after a key's report, since either draws over them. This is its `low`; `high` is 0.
enum { EdipEchoesValue = 1, EdipEchoesKey = 2 };

/// A condition for some of a screen's places. It comes before them.
typedef struct EdipTableRule {
    int32_t low;
    int32_t high;
    bool isInsideAtStart; ///< Whether the screen's macro draws as if the number were from low to
                          ///< high.
    bool holdsInside;
    uint8_t first; ///< Of those that are drawn only while it holds.
    uint8_t last;
    /// Of those that are drawn again when that changes. If the last is less, the whole screen is,
    /// once the rule is back as it started. That is how a banner goes away.
    uint8_t firstOfGroup;
    uint8_t lastOfGroup;
} EdipTableRule;

typedef struct EdipTableScreen {
    uint16_t firstPlace;
    uint16_t styleAt; ///< The text style that its macro leaves.
    uint8_t placeCount;
    uint8_t macro;
} EdipTableScreen;

typedef struct EdipTablePage {
    uint16_t firstScreen;
    uint16_t firstWording;
    uint16_t firstCharacter;
} EdipTablePage;

/// What a key does to a value.
typedef struct EdipTableChange {
    int32_t amount;
    uint8_t value;
    bool isStep;
} EdipTableChange;

enum { EdipMostCurves = 4, EdipMostColumns = 4, EdipLayoutCount = 4 };

typedef struct EdipTableCurve {
    int32_t low; ///< At the chart's lower edge.
    int32_t high;
    uint8_t value;
} EdipTableCurve;

/// The samples of a chart, which outlast its screen. If its first curve is a set, each member has
/// its own. They are the position of the next sample, and then a ring for each curve. A sample is
/// its height in steps, plus 1; 0 is a gap.
typedef struct EdipTableRings {
    uint16_t start; ///< In the state's samples.
    uint8_t members;
    uint8_t curveCount;
    uint8_t length; ///< Of a ring.
    uint8_t steps;
    bool sweeps;
} EdipTableRings;

typedef struct EdipTableHistory {
    EdipTableRings rings;
    EdipTableCurve curves[EdipMostCurves];
} EdipTableHistory;

/// The first two columns of pixels are its axis. After the last sample come the columns of one
/// more, which stay empty, so that copying them erases.
typedef struct EdipTableChart {
    uint16_t left;
    uint16_t top;
    uint16_t bottom;     ///< Of the lowest sample.
    uint16_t openingAt;  ///< The commands that set the style of all curves.
    uint16_t curvesAt;   ///< Those that set the style of each curve.
    uint16_t endingAt;   ///< Those that draw the axis, and bring back the screen's styles.
    uint8_t groundMacro; ///< It erases all curves.
    uint8_t history;
    uint8_t across;  ///< Pixels from a sample to the next.
    uint8_t upwards; ///< And from a step to the next.
    bool hasGraphs;  ///< Whether the display knows #GX.
} EdipTableChart;

typedef struct EdipTableList {
    uint16_t readOut; ///< For the style and the widths of its texts.
    uint16_t top;
    uint16_t edges[EdipMostColumns + 1]; ///< Where each column starts, and then the scroll bar.
    uint16_t trackLeft;
    uint16_t trackTop; ///< The arrows lie above and below the track.
    uint16_t trackHeight;
    uint8_t trackWidth;
    uint8_t rowHeight; ///< With the line below it.
    uint8_t textTop;   ///< Within a row.
    uint8_t margin;    ///< At both ends of a cell.
    uint8_t rowCount;
    uint8_t columnCount;

    // Colours. On the eDIP240, 0 clears and 1 sets.
    uint8_t ground;
    uint8_t selected;
    uint8_t thumb;
} EdipTableList;

/// Where a keypad or a keyboard shows what is being typed.
typedef struct EdipTableField {
    uint16_t readOut;
    uint16_t keysAt; ///< The codes of the keys of each layout; 0 on the display's own keyboard.

    /// Those that draw a keyboard's layouts. A keypad's first two say "too low" and "too high".
    uint8_t macros[EdipLayoutCount];
} EdipTableField;

typedef struct EdipWidgetTables {
    const EdipTableHistory *histories;
    const EdipTableChart *charts;
    const EdipTableList *lists;
    const EdipTableField *fields;
    uint16_t popupsAt; ///< Their macros, like a text.
    uint16_t listsAt;  ///< The values that have lists, likewise.
    uint8_t historyCount;
} EdipWidgetTables;

typedef struct EdipTables {
    const EdipTableValue *values;
    const EdipTableWording *wordings;
    const EdipTablePage *pages;
    const EdipTableScreen *screens;
    const EdipTablePlace *places;
    const EdipTableReadOut *readOuts;
    const EdipTableControl *controls;
    const EdipTableChange *changes;
#if EDIPDRV_HAS_STATES
    const EdipTableRule *rules;
#endif
    const uint8_t *bytes;
    const uint8_t *characters; ///< See edipUseCharacters(); null with EDIPDRV_LINKS_CHARACTERS.
    uint8_t valueCount;
    uint8_t pageCount;
    uint8_t screenCount; ///< Of each page.
    uint8_t changeCount;
    uint8_t styleCommands; ///< How many each style has.

    /// The macros through which keys lead to screens. There are none if the last is less.
    uint8_t firstGate;
    uint8_t lastGate;

    bool hasLanguages;
    bool sharesTextStyle; ///< The project's other macros depend on it, or change it.
    bool hasPauses;       ///< A macro can keep the host's commands waiting.
    bool startsScreen;    ///< Power-on leads to the first screen.
    uint8_t firstScreen;
    uint8_t firstPage;
#if EDIPDRV_HAS_WIDGETS
    EdipWidgetTables widgets;
#endif
} EdipTables;

#if EDIPDRV_VALUES > 0

struct EdipCell;

typedef struct EdipListState {
    void (*writeCell)(void *user, struct EdipCell *cell);
    uint16_t rowCount;
    uint16_t firstShown;
    uint16_t followed; ///< The selected row that was last scrolled into view, plus 1.
} EdipListState;

typedef struct EdipState {
    // What the user is to see, and what the display has last reported.
    uint8_t screen;
    uint8_t language;
    uint8_t reportedScreen;
    bool hasScreen;
    EdipTableScreen places; ///< Of `screen`, or of the pop-up once that is drawn.
    EdipTablePage page;     ///< Of `language`.

    bool needsScreen;     ///< It is to be drawn.
    bool insists;         ///< Until that has happened, the display's own changes do not count.
    bool awaitsScreen;    ///< The display has started, and will come to its first screen by itself.
    bool isOwnScreenNext; ///< In the reports.
    bool leads;           ///< The gates are switched off.

    /// Whether something that was sent may have run after whatever is reported next.
    bool mayBeLate;
    uint8_t quietPolls; ///< Since then, that have found nothing in either direction.
    bool isInDoubt;     ///< Packets were repeated, or packets or events lost.

    bool isHeld; ///< By edipHoldValues().
    bool isMenuOpen;
    bool hasActiveBox; ///< Otherwise it is the one that the screen leaves active.
    uint8_t activeBox;

    uint16_t styleAt; ///< That the runtime has left in force; 0 if it does not know.
    uint8_t nextPlace;
    bool hasNews; ///< Of `changedValue`.
    uint8_t changedValue;

#if EDIPDRV_HAS_WIDGETS
    uint16_t piece; ///< The next of a chart or a list that is partly sent; else 0.
#endif
#if EDIPDRV_HAS_POPUPS
    bool hasPopup; ///< The user is to see `popup` over `screen`.
    uint8_t popup;
    bool isWhole; ///< Each place has had its turn since the pop-up was asked for.
#endif
#if EDIPDRV_HAS_STEPPERS
    bool isRepeating;
    uint8_t lastChange;
    uint16_t repeatsAt;
#endif
#if EDIPDRV_LONGEST_ENTRY > 0
    uint8_t layout; ///< Of a keyboard. On a keypad, 1 after too low and 2 after too high a number.
    uint8_t edited; ///< Of a set, the member that was chosen when the entry began.
    char typed[EDIPDRV_LONGEST_ENTRY + 2];
#endif
#if EDIPDRV_LISTS > 0
    uint8_t gesture; ///< Of the finger on a list, which has landed on this place.
    uint8_t touchedPlace;
    uint16_t touchedY;
    uint16_t firstShownAtTouch;
    EdipListState lists[EDIPDRV_LISTS];
#endif

    EdipTables tables;
    uint8_t marks[EDIPDRV_PLACES]; ///< For each place of `screen`.
    int32_t numbers[EDIPDRV_VALUES];
    char texts[EDIPDRV_VALUE_TEXT_BYTES + 1];
#if EDIPDRV_SAMPLE_BYTES > 0
    uint8_t samples[EDIPDRV_SAMPLE_BYTES];
#endif
} EdipState;

#endif

#endif
