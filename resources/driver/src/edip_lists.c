// SPDX-License-Identifier: 0BSD
// Lists. The runtime keeps no row, but asks the firmware for each cell as it draws it. A list is
// one touch area, which reports where a finger lands, moves and lifts.

#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0 && EDIPDRV_LISTS > 0

enum { NoGesture, Tapping, DraggingRows, DraggingThumb };

/// The numbers of an EdipEventFreeArea.
enum { Lifted, Landed, Moved };

/// Null unless the value has a list.
static EdipListState *listOf(EdipState *state, uint8_t value)
{
    const uint8_t index = edipIndexIn(state, state->tables.widgets.listsAt, value);
    return index == 0xFF ? NULL : state->lists + index;
}

EdipStatus edipSetRows(Edip *edip, uint8_t value, uint16_t rowCount,
                       void (*writeCell)(void *user, EdipCell *cell))
{
    EdipState *state = &edip->state;
    EdipListState *list = listOf(state, value);
    if (!list || (!writeCell && rowCount > 0))
        return EdipInvalid;
    list->writeCell = writeCell;
    list->rowCount = rowCount;
    if (state->numbers[value] >= rowCount)
        state->numbers[value] = EdipUnset;
    edipMarkPlaces(state, value);
    return EdipOk;
}

/// The first row that is shown once the list is scrolled to its end.
static uint16_t lastStartOf(const EdipListState *list, const EdipTableList *row)
{
    return list->rowCount > row->rowCount ? (uint16_t)(list->rowCount - row->rowCount) : 0;
}

static void scrollTo(EdipListState *list, const EdipTableList *row, int32_t first)
{
    const uint16_t last = lastStartOf(list, row);
    list->firstShown = first < 0 ? 0 : first > last ? last : (uint16_t)first;
}

/// The selected row plus 1, or 0 for none.
static uint16_t selectionOf(const EdipState *state, const EdipListState *list, uint8_t value)
{
    const uint32_t number = (uint32_t)state->numbers[value];
    return number < list->rowCount ? (uint16_t)(number + 1) : 0;
}

static void putFill(Edip *edip, uint16_t left, uint16_t top, uint16_t width, uint16_t height,
                    uint8_t colour)
{
    const bool isMonochrome = EDIPDRV_MONOCHROME(edip);
    edipPutLetters(edip, 'R', !isMonochrome ? 'F' : colour ? 'S' : 'L');
    edipPutPoint(edip, left, top);
    edipPutPoint(edip, (uint16_t)(left + width - 1), (uint16_t)(top + height - 1));
    if (!isMonochrome)
        edipPutByte(edip, colour);
}

static void putScrollBar(Edip *edip, const EdipListState *list, const EdipTableList *row)
{
    putFill(edip, row->trackLeft, row->trackTop, row->trackWidth, row->trackHeight, row->ground);
    const uint16_t lastStart = lastStartOf(list, row);
    if (lastStart == 0)
        return;
    uint16_t height = (uint16_t)((uint16_t)(row->trackHeight * row->rowCount) / list->rowCount);
    if (height < row->trackWidth * 2)
        height = row->trackWidth * 2;
    const uint32_t way = (uint32_t)(uint16_t)(row->trackHeight - height) * list->firstShown;
    putFill(edip, row->trackLeft, (uint16_t)(row->trackTop + way / lastStart), row->trackWidth,
            height, row->thumb);
}

/// As in a read-out, a number lies right and a text left.
static void putCell(Edip *edip, EdipCell *cell, const EdipTableList *row, uint16_t y)
{
    const uint16_t left = row->edges[cell->column] + row->margin;
    const uint16_t end = row->edges[cell->column + 1] - row->margin;
    EdipTableReadOut readOut;
    edipReadRom(&readOut, edip->state.tables.readOuts + row->readOut, sizeof readOut);
    readOut.room = end - left;

    edipOpenReadOut(edip, &readOut);
    edipPutLetters(edip, 'Z', cell->hasNumber ? 'R' : 'L');
    edipPutPoint(edip, cell->hasNumber ? (uint16_t)(end - 1) : left, y + row->textTop);
    cell->text[EdipCellBytes] = 0;
    if (cell->hasNumber)
        edipPutFittedNumber(edip, cell->like, cell->number, &readOut);
    else
        edipPutFittedText(edip, cell->text, &readOut);
    edipCloseReadOut(edip);
}

/// The pieces are the cells, and then the scroll bar.
uint16_t edipPutPieceOfList(Edip *edip, const EdipTablePlace *place)
{
    EdipState *state = &edip->state;
    EdipListState *list = listOf(state, place->value);
    EdipTableList row;
    edipReadRom(&row, state->tables.widgets.lists + place->details, sizeof row);

    const uint8_t piece = (uint8_t)(state->piece - 1);
    const uint16_t selection = selectionOf(state, list, place->value);
    if (piece == 0) {
        int32_t first = list->firstShown;
        if (selection != list->followed && selection != 0) {
            if (selection <= list->firstShown)
                first = selection - 1;
            else if (selection - list->firstShown > row.rowCount)
                first = selection - row.rowCount;
        }
        list->followed = selection;
        scrollTo(list, &row, first);
    }

    const uint8_t line = piece / row.columnCount;
    if (line == row.rowCount) {
        putScrollBar(edip, list, &row);
        return 0;
    }

    EdipCell cell;
    for (size_t i = 0; i < sizeof cell; ++i)
        ((uint8_t *)&cell)[i] = 0;
    cell.list = place->value;
    cell.column = piece % row.columnCount;
    cell.row = list->firstShown + line;
    const uint16_t y = (uint16_t)(row.top + line * row.rowHeight);
    if (cell.column == 0)
        putFill(edip, row.edges[0], y, row.edges[row.columnCount] - row.edges[0],
                (uint16_t)(row.rowHeight - 1),
                cell.row + 1U == selection ? row.selected : row.ground);
    if (cell.row < list->rowCount) {
        list->writeCell(edip->port.user, &cell);
        putCell(edip, &cell, &row, y);
    }
    return (uint16_t)(state->piece + 1);
}

/// False unless that place of the screen is a list that can be seen.
static bool readList(const EdipState *state, uint8_t index, EdipTablePlace *place,
                     EdipTableList *row)
{
    edipReadPlace(state, (uint16_t)(state->places.firstPlace + index), place);
    if (place->kind != EdipAtList)
        return false;
    edipReadRom(row, state->tables.widgets.lists + place->details, sizeof *row);
    return !edipIsHidden(state, index);
}

/// The scroll bar is at least as wide as the rows' edge is from its track.
static bool liesOn(const EdipTableList *row, const EdipEvent *event)
{
    const uint16_t bar = row->edges[row->columnCount];
    return event->x >= row->edges[0] && event->x < 2 * row->trackLeft + row->trackWidth - bar
           && (uint16_t)(event->y - row->top) < (uint16_t)(row->rowCount * row->rowHeight);
}

bool edipHearListTouch(Edip *edip, const EdipEvent *event)
{
    EdipState *state = &edip->state;
    EdipTablePlace place;
    EdipTableList row;
    uint8_t index = event->number == Landed ? 0 : state->touchedPlace;
    for (;; ++index) {
        if (index >= state->places.placeCount || state->reportedScreen != state->places.macro)
            return false;
        if (readList(state, index, &place, &row) && liesOn(&row, event))
            break;
    }

    EdipListState *list = listOf(state, place.value);
    const uint16_t before = list->firstShown;
    const uint16_t onTrack = event->y - row.trackTop;
    if (event->number == Landed) {
        state->touchedPlace = index;
        state->touchedY = event->y;
        state->firstShownAtTouch = before;
        state->gesture = event->x < row.edges[row.columnCount] ? Tapping
                         : onTrack < row.trackHeight           ? DraggingThumb
                                                               : NoGesture;
        if (state->gesture == NoGesture)
            scrollTo(list, &row,
                     (int32_t)before + (event->y < row.trackTop ? -row.rowCount : row.rowCount));
    }

    const int16_t rowsMoved = (int16_t)((int16_t)(state->touchedY - event->y) / row.rowHeight);
    if (state->gesture == Tapping && rowsMoved != 0)
        state->gesture = DraggingRows;
    if (state->gesture == DraggingRows) {
        scrollTo(list, &row, (int32_t)state->firstShownAtTouch + rowsMoved);
    } else if (state->gesture == DraggingThumb) {
        const int32_t way = (int32_t)(int16_t)onTrack * lastStartOf(list, &row);
        scrollTo(list, &row, (way + row.trackHeight / 2) / (row.trackHeight - 1));
    } else if (state->gesture == Tapping && event->number == Lifted) {
        const uint16_t tapped = (uint16_t)(before + (state->touchedY - row.top) / row.rowHeight);
        EdipTableValue value;
        edipReadValue(state, place.value, &value);
        if (tapped < list->rowCount && tapped >= value.minimum && tapped <= value.maximum)
            edipTell(state, place.value, edipStoreNumber(state, place.value, tapped));
    }

    if (event->number == Lifted)
        state->gesture = NoGesture;
    if (list->firstShown != before)
        edipMarkPlaces(state, place.value);
    return true;
}

#endif
