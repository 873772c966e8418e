#pragma once

#include "compiler/Compiler.h"

#include <edip_tables.h>

namespace edip {

class Design;

/// What the C runtime has to know about a project with values. The driver's export prints it, and
/// our own host runs it as it is. edip_tables.h explains the members.
struct RuntimeTables {
    /// Null for a project without values. Fails if the tables outgrow their 16-bit offsets.
    static Result<std::shared_ptr<const RuntimeTables>> of(const Design &design);

    /// With pointers into the vectors.
    EdipTables linked() const;

    /// Whether a host could not tell them apart.
    bool isLike(const RuntimeTables &other) const;

    /// The size of an Edip on an AVR, which is all the RAM that the driver takes but for its stack.
    int ramOnAvr() const;

    /// For commands that the runtime queues at once.
    void needRoomFor(int commandBytes);

    const Model *model = nullptr;
    QList<ValueDefinition> definitions;
    std::optional<int> fitMacro;
    QByteArray fitMark;
    Widgets widgets;

    EdipTables head{}; ///< Without its pointers.
    std::vector<EdipTableValue> values;
    std::vector<EdipTableWording> wordings;
    std::vector<EdipTablePage> pages;
    std::vector<EdipTableScreen> screens;
    std::vector<EdipTablePlace> places;
    std::vector<EdipTableReadOut> readOuts;
    std::vector<EdipTableControl> controls;
    std::vector<EdipTableChange> changes;
    std::vector<EdipTableRule> rules;
    std::vector<EdipTableHistory> histories;
    std::vector<EdipTableChart> charts;
    std::vector<EdipTableList> lists;
    std::vector<EdipTableField> fields;
    QByteArray bytes;
    QByteArray characters;
    bool hasStates = false; ///< Or values on keys.
    int textBytes = 0;      ///< Of all text values, with their NULs.
    int longestPlace = 0;   ///< No less than the bytes that the runtime queues at once.
    int longestTyped = 0;   ///< One more than a bound edit box's value can hold.
    int longestEntry = 0;   ///< On a keypad or a keyboard.
    int sampleBytes = 0;
};

using SharedTables = std::shared_ptr<const RuntimeTables>;

/// A row's members in their order.
QList<qint64> fieldsOf(const EdipTableValue &row);
QList<qint64> fieldsOf(const EdipTableWording &row);
QList<qint64> fieldsOf(const EdipTablePage &row);
QList<qint64> fieldsOf(const EdipTableScreen &row);
QList<qint64> fieldsOf(const EdipTablePlace &row);
QList<qint64> fieldsOf(const EdipTableReadOut &row);
QList<qint64> fieldsOf(const EdipTableControl &row);
QList<qint64> fieldsOf(const EdipTableChange &row);
QList<qint64> fieldsOf(const EdipTableRule &row);
QList<qint64> fieldsOf(const EdipTableHistory &row);
QList<qint64> fieldsOf(const EdipTableChart &row);
QList<qint64> fieldsOf(const EdipTableList &row);
QList<qint64> fieldsOf(const EdipTableField &row);

/// Those after the pointers.
QList<qint64> fieldsOf(const EdipTables &head);

} // namespace edip
