#include "export/host/RuntimeTables.h"

namespace edip {

QList<qint64> fieldsOf(const EdipTableValue &row)
{
    return {row.initial, row.minimum,  row.maximum,     row.textStart, row.textBytes,
            row.holds,   row.decimals, row.wholeDigits, row.look,      row.nameCount};
}

QList<qint64> fieldsOf(const EdipTableWording &row)
{
    return {row.wordsAt, row.decimalSign, row.groupSign};
}

QList<qint64> fieldsOf(const EdipTablePage &row)
{
    return {row.firstScreen, row.firstWording, row.firstCharacter};
}

QList<qint64> fieldsOf(const EdipTableScreen &row)
{
    return {row.firstPlace, row.styleAt, row.placeCount, row.macro};
}

QList<qint64> fieldsOf(const EdipTablePlace &row)
{
    return {row.value, row.kind, row.details};
}

QList<qint64> fieldsOf(const EdipTableReadOut &row)
{
    return {row.styleAt,       row.openingAt,         row.markAt, row.room,        row.widthsAt,
            row.overwritingAt, row.overwritesShorter, row.digits, row.signedDigits};
}

QList<qint64> fieldsOf(const EdipTableControl &row)
{
    return {row.low,
            row.high,
            row.number,
            row.start,
            row.end,
            row.offCode,
            row.isTurnedOffByGroup,
            row.restingBox};
}

QList<qint64> fieldsOf(const EdipTableChange &row)
{
    return {row.amount, row.value, row.isStep};
}

QList<qint64> fieldsOf(const EdipTableRule &row)
{
    return {row.low,   row.high, row.isInsideAtStart, row.holdsInside,
            row.first, row.last, row.firstOfGroup,    row.lastOfGroup};
}

QList<qint64> fieldsOf(const EdipTableHistory &row)
{
    const EdipTableRings &rings = row.rings;
    QList<qint64> fields = {rings.start,  rings.members, rings.curveCount,
                            rings.length, rings.steps,   rings.sweeps};
    for (const EdipTableCurve &curve : row.curves)
        fields << curve.low << curve.high << curve.value;
    return fields;
}

QList<qint64> fieldsOf(const EdipTableChart &row)
{
    return {row.left,        row.top,     row.bottom, row.openingAt, row.curvesAt, row.endingAt,
            row.groundMacro, row.history, row.across, row.upwards,   row.hasGraphs};
}

QList<qint64> fieldsOf(const EdipTableList &row)
{
    return QList<qint64>{row.readOut, row.top}
           + QList<qint64>(std::begin(row.edges), std::end(row.edges))
           + QList<qint64>{row.trackLeft,   row.trackTop, row.trackHeight, row.trackWidth,
                           row.rowHeight,   row.textTop,  row.margin,      row.rowCount,
                           row.columnCount, row.ground,   row.selected,    row.thumb};
}

QList<qint64> fieldsOf(const EdipTableField &row)
{
    return QList<qint64>{row.readOut, row.keysAt}
           + QList<qint64>(std::begin(row.macros), std::end(row.macros));
}

QList<qint64> fieldsOf(const EdipTables &head)
{
    return {head.valueCount,      head.pageCount, head.screenCount,  head.changeCount,
            head.styleCommands,   head.firstGate, head.lastGate,     head.hasLanguages,
            head.sharesTextStyle, head.hasPauses, head.startsScreen, head.firstScreen,
            head.firstPage};
}

EdipTables RuntimeTables::linked() const
{
    EdipTables tables = head;
    tables.values = values.data();
    tables.wordings = wordings.data();
    tables.pages = pages.data();
    tables.screens = screens.data();
    tables.places = places.data();
    tables.readOuts = readOuts.data();
    tables.controls = controls.data();
    tables.changes = changes.data();
    tables.rules = rules.data();
    tables.widgets.histories = histories.data();
    tables.widgets.charts = charts.data();
    tables.widgets.lists = lists.data();
    tables.widgets.fields = fields.data();
    tables.bytes = reinterpret_cast<const std::uint8_t *>(bytes.constData());
    tables.characters = reinterpret_cast<const std::uint8_t *>(characters.constData());
    return tables;
}

void RuntimeTables::needRoomFor(int commandBytes)
{
    constexpr int GatesOff = 6;
    longestPlace = std::max(longestPlace, GatesOff + commandBytes);
}

/// As edip_link.h and edip_tables.h lay it out. A test compares it with avr-gcc's.
int RuntimeTables::ramOnAvr() const
{
    constexpr int Fixed = 253;
    constexpr int UsualQueue = 112;
    constexpr int UsualText = 32;
    int marks = 1;
    for (const EdipTableScreen &screen : screens)
        marks = std::max<int>(marks, screen.placeCount);
    const auto listCount = int(widgets.listValues.size());
    return Fixed + std::max(longestPlace, UsualQueue) + std::max(longestTyped, UsualText) + marks
           + 4 * int(values.size()) + textBytes + sampleBytes + (hasStates ? 2 : 0)
           + (widgets.isEmpty() ? 0 : 15) + (widgets.popups.empty() ? 0 : 3)
           + (widgets.stepperCodes.empty() ? 0 : 4) + (longestEntry > 0 ? longestEntry + 4 : 0)
           + (listCount > 0 ? 6 + 8 * listCount : 0);
}

bool RuntimeTables::isLike(const RuntimeTables &other) const
{
    const auto same = [&](auto table) {
        return std::ranges::equal(this->*table, other.*table, [](const auto &one, const auto &two) {
            return fieldsOf(one) == fieldsOf(two);
        });
    };
    return fitMark == other.fitMark && fitMacro == other.fitMacro && bytes == other.bytes
           && characters == other.characters && fieldsOf(head) == fieldsOf(other.head)
           && same(&RuntimeTables::wordings) && same(&RuntimeTables::screens)
           && same(&RuntimeTables::readOuts) && same(&RuntimeTables::lists)
           && widgets.histories == other.widgets.histories
           && std::ranges::equal(definitions, other.definitions, {}, &ValueDefinition::name,
                                 &ValueDefinition::name);
}

} // namespace edip
