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
    tables.bytes = reinterpret_cast<const std::uint8_t *>(bytes.constData());
    tables.characters = reinterpret_cast<const std::uint8_t *>(characters.constData());
    return tables;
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
           && same(&RuntimeTables::readOuts)
           && std::ranges::equal(definitions, other.definitions, {}, &ValueDefinition::name,
                                 &ValueDefinition::name);
}

} // namespace edip
