// SPDX-License-Identifier: 0BSD
// Trend charts.
//
// A new sample costs the same on any chart: one copy makes room for it, and each curve gets one
// more line. A chart that scrolls is copied to the left. One that sweeps gets its empty columns
// copied over the oldest sample.

#include "edip_widgets.h"

#if EDIPDRV_VALUES > 0 && EDIPDRV_SAMPLE_BYTES > 0

enum {
    AxisWidth = 2,   ///< As thick as a curve.
    MostPending = 16 ///< Beyond that, drawing the whole chart is quicker.
};

/// So many of a curve's points fit into the queue, with #GX and without.
enum { PointsOfGraph = 32, PointsOfLines = 10 };

typedef struct Plot {
    EdipTableChart chart;
    EdipTableRings rings;
    const uint8_t *rows; ///< The rings of all curves.
    uint8_t oldest;      ///< The place in the ring of the sample on the axis.
    uint8_t curve;
} Plot;

static uint8_t wrapped(uint16_t position, uint8_t length)
{
    return (uint8_t)(position >= length ? position - length : position);
}

/// Those of the member that `value` is. Null unless it is the history's first curve.
static uint8_t *samplesOf(EdipState *state, uint8_t history, uint8_t value, EdipTableRings *rings)
{
    const EdipTableHistory *row = state->tables.widgets.histories + history;
    edipReadRom(rings, &row->rings, sizeof *rings);
    const uint8_t member =
        (uint8_t)(value - EDIPDRV_ROM_BYTE(&row->curves[0].value) - (rings->members > 1));
    return member < rings->members
               ? state->samples + rings->start + member * (1 + rings->curveCount * rings->length)
               : NULL;
}

static uint8_t shownValueOf(const EdipState *state, uint8_t history)
{
    const uint8_t value =
        EDIPDRV_ROM_BYTE(&state->tables.widgets.histories[history].curves[0].value);
    return edipChosenOf(state, value);
}

static void markCharts(EdipState *state, uint8_t history, uint8_t value, uint8_t mostPending)
{
    for (uint8_t i = 0; i < state->places.placeCount; ++i) {
        EdipTablePlace place;
        edipReadPlace(state, (uint16_t)(state->places.firstPlace + i), &place);
        if (place.kind != EdipAtChart
            || EDIPDRV_ROM_BYTE(&state->tables.widgets.charts[place.details].history) != history
            || shownValueOf(state, history) != value)
            continue;
        const uint8_t shape = state->marks[i] & EdipMarkShape;
        state->marks[i] = EdipMarkStale | (shape == 0 || shape > mostPending ? 0 : shape + 1);
    }
}

static uint8_t sampleOf(const EdipState *state, const EdipTableCurve *row, uint8_t member,
                        uint8_t steps)
{
    EdipTableCurve curve;
    edipReadRom(&curve, row, sizeof curve);
    if (EDIPDRV_HAS_SETS && edipChosenOf(state, curve.value) != curve.value)
        curve.value = (uint8_t)(curve.value + 1 + member);
    const int32_t number = state->numbers[curve.value];
    if (number <= curve.low)
        return number != EdipUnset;
    const uint32_t span = (uint32_t)(curve.high - curve.low);
    return (uint8_t)(1
                     + (number >= curve.high
                            ? steps
                            : ((uint32_t)(number - curve.low) * steps + span / 2) / span));
}

EdipStatus edipAddSample(Edip *edip, uint8_t value)
{
    EdipState *state = &edip->state;
    EdipStatus status = EdipInvalid;
    for (uint8_t history = 0; history < state->tables.widgets.historyCount; ++history) {
        EdipTableRings rings;
        uint8_t *ring = samplesOf(state, history, value, &rings);
        if (!ring)
            continue;
        const uint8_t position = *ring;
        const uint8_t next = *ring++ = wrapped(position + 1U, rings.length);
        const EdipTableCurve *curve = state->tables.widgets.histories[history].curves;
        const uint8_t member = (uint8_t)(value - EDIPDRV_ROM_BYTE(&curve->value) - 1);
        for (uint8_t left = rings.curveCount; left > 0; --left, ring += rings.length) {
            ring[position] = sampleOf(state, curve++, member, rings.steps);
            if (EDIPDRV_HAS_SWEEPS && rings.sweeps)
                ring[next] = 0;
        }
        markCharts(state, history, value,
                   rings.length < 2 * MostPending ? rings.length / 2 : (uint8_t)MostPending);
        status = EdipOk;
    }
    return status;
}

EdipStatus edipClearSamples(Edip *edip, uint8_t value)
{
    EdipStatus status = EdipInvalid;
    for (uint8_t history = 0; history < edip->state.tables.widgets.historyCount; ++history) {
        EdipTableRings rings;
        uint8_t *samples = samplesOf(&edip->state, history, value, &rings);
        if (!samples)
            continue;
        for (int i = 0; i <= rings.curveCount * rings.length; ++i)
            samples[i] = 0;
        markCharts(&edip->state, history, value, 0);
        status = EdipOk;
    }
    return status;
}

static uint16_t xOf(const Plot *plot, uint8_t position)
{
    return (uint16_t)(plot->chart.left + position * plot->chart.across);
}

/// 0 beyond the last.
static uint8_t sampleAt(const Plot *plot, uint8_t position)
{
    return position < plot->rings.length
               ? plot->rows[plot->curve * plot->rings.length
                            + wrapped((uint16_t)(plot->oldest + position), plot->rings.length)]
               : 0;
}

static void putSample(Edip *edip, const Plot *plot, uint8_t position, bool withX)
{
    if (withX)
        edipPutCoordinate(edip, xOf(plot, position));
    edipPutCoordinate(edip, (uint16_t)(plot->chart.bottom
                                       - (sampleAt(plot, position) - 1) * plot->chart.upwards));
}

/// Of samples without a gap. The eDIP240 tells its last two curves from the others by dots.
static void putRun(Edip *edip, const Plot *plot, uint8_t first, uint8_t last)
{
    const uint8_t *style = edip->state.tables.bytes + plot->chart.curvesAt;
    for (uint8_t before = plot->curve; before > 0; --before)
        style += 1 + EDIPDRV_ROM_BYTE(style);
    edipPutCounted(edip, style);

    const bool hasDots = EDIPDRV_MONOCHROME(edip) && plot->curve >= 2;
    const bool hasGraph = !EDIPDRV_MONOCHROME(edip) && plot->chart.hasGraphs;
    uint8_t next = first;
    if (!hasDots) {
        edipPutLetters(edip, 'G', 'D');
        putSample(edip, plot, next, true);
        next = (uint8_t)(next + (next < last));
        putSample(edip, plot, next++, true);
    }
    if (hasGraph && next <= last) {
        edipPutCommand(edip, 'G', 'X', plot->chart.across);
        edipPutByte(edip, (uint8_t)(last - next + 1));
    }
    for (; next <= last; ++next) {
        if (!hasGraph)
            edipPutLetters(edip, 'G', hasDots ? 'P' : 'W');
        putSample(edip, plot, next, !hasGraph);
    }
}

/// Copies the columns of the samples from `first` on, with the empty ones, to those of `goal`.
static void putCopy(Edip *edip, const Plot *plot, uint8_t first, uint8_t goal)
{
    const bool isMonochrome = EDIPDRV_MONOCHROME(edip);
    edipPutLetters(edip, isMonochrome ? 'C' : 'R', isMonochrome ? 'S' : 'C');
    edipPutPoint(edip, xOf(plot, (uint8_t)(first - 1)) + AxisWidth, plot->chart.top);
    edipPutPoint(edip, xOf(plot, plot->rings.length) + AxisWidth - 1, plot->chart.bottom + 1);
    if (isMonochrome)
        edipPutLetters(edip, 'C', 'K');
    edipPutPoint(edip, xOf(plot, (uint8_t)(goal - 1)) + AxisWidth, plot->chart.top);
}

/// A chart that sweeps has a gap ahead of its newest sample.
static void putErasing(Edip *edip, const Plot *plot, uint8_t newest)
{
    const uint8_t ahead = wrapped(newest + 2U, plot->rings.length);
    if (ahead != 0)
        putCopy(edip, plot, plot->rings.length, ahead);
}

/// After the first, a piece is a count of curves in its high byte, and a position. They are drawn
/// from the last, so that the first lies on top.
uint16_t edipPutPieceOfChart(Edip *edip, const EdipTablePlace *place, uint8_t shape)
{
    EdipState *state = &edip->state;
    const uint16_t piece = state->piece;
    Plot plot;
    edipReadRom(&plot.chart, state->tables.widgets.charts + place->details, sizeof plot.chart);
    if (piece == 1)
        edipPutCommand(edip, 'M', 'N', plot.chart.groundMacro);
    if (piece <= 1)
        edipPutCounted(edip, state->tables.bytes + plot.chart.openingAt);
    if (piece == 1)
        return 0x100;

    // It is drawn as it was before the samples that are still to come.
    const uint8_t history = plot.chart.history;
    const uint8_t *samples = samplesOf(state, history, shownValueOf(state, history), &plot.rings);
    const uint8_t length = plot.rings.length;
    const uint8_t pending = shape == 0 ? 0 : (uint8_t)(shape - 1 - (piece == 0));
    const uint8_t next = wrapped((uint16_t)(*samples + length - pending), length);
    const bool sweeps = EDIPDRV_HAS_SWEEPS && plot.rings.sweeps;
    const uint8_t newest = (uint8_t)((sweeps && next != 0 ? next : length) - 1);
    plot.oldest = sweeps ? 0 : next;
    plot.curve = (uint8_t)(plot.rings.curveCount - (piece == 0 ? 1 : piece >> 8));
    plot.rows = samples + 1;

    if (piece == 0) {
        if (!sweeps)
            putCopy(edip, &plot, 2, 1);
        for (; plot.curve < plot.rings.curveCount; --plot.curve) {
            if (sampleAt(&plot, newest) != 0)
                putRun(edip, &plot,
                       (uint8_t)(newest - (sampleAt(&plot, (uint8_t)(newest - 1)) != 0)), newest);
        }
    } else if (plot.curve < plot.rings.curveCount) {
        uint8_t first = (uint8_t)piece;
        while (first < length && sampleAt(&plot, first) == 0)
            ++first;
        if (first == length)
            return (uint16_t)((piece | 0xFF) + 1);
        uint8_t last = first;
        uint8_t room = plot.chart.hasGraphs ? (uint8_t)PointsOfGraph : (uint8_t)PointsOfLines;
        while (--room > 0 && sampleAt(&plot, (uint8_t)(last + 1)) != 0)
            ++last;
        putRun(edip, &plot, first, last);
        return (uint16_t)((piece & 0xFF00) | (last + (room > 0)));
    }
    if (sweeps)
        putErasing(edip, &plot, newest);
    edipPutCounted(edip, state->tables.bytes + plot.chart.endingAt);
    return 0;
}

#endif
