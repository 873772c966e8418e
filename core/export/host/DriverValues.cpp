#include "export/host/CText.h"
#include "export/host/Driver.h"
#include "export/host/RuntimeTables.h"

namespace edip {
namespace {

QString fieldList(const QList<qint64> &fields, std::initializer_list<Range> braced = {})
{
    QStringList texts;
    for (const qint64 field : fields)
        texts.append(field == std::numeric_limits<int>::min() ? "EdipUnset"
                                                              : QString::number(field));
    for (const auto &[first, last] : braced) {
        texts[first].prepend('{');
        texts[last].append('}');
    }
    return texts.join(", ");
}

/// Returns what points to it. C has no empty arrays. `braced` are the members that are structs or
/// arrays, as their first and last fields.
template <typename Row>
QString addTable(DriverProject &driver, const char *type, const char *name,
                 const std::vector<Row> &rows, std::initializer_list<Range> braced = {})
{
    QString text;
    for (const Row &row : rows)
        text += "    {" + fieldList(fieldsOf(row), braced) + "},\n";
    driver.source += rows.empty() ? QString() : romTable(type, name, text);
    return rows.empty() ? "NULL" : name;
}

QString remarkOn(const ValueDefinition &value)
{
    const ValueFormat &format = value.format;
    switch (format.kind) {
    case ValueKind::OnOff: return "0 or 1";
    case ValueKind::Choice: return "one of EdipChoice";
    case ValueKind::Text: return QString("a text of up to %1 bytes").arg(format.textBytes);
    case ValueKind::Number: break;
    }
    return "in steps of " + format.textOf({1}) + format.look.unit
           + (format.limits ? QString(", from %1 to %2")
                                  .arg(format.limits->minimum)
                                  .arg(format.limits->maximum)
                            : QString());
}

} // namespace

QString driverFeatures(const CompileResult &build, const RuntimeTables *tables)
{
    const RuntimeTables none;
    const RuntimeTables &own = tables ? *tables : none;
    const auto hasPlace = [&own](int kind, std::optional<int> holds = {}) {
        return std::ranges::any_of(own.places, [&](const EdipTablePlace &place) {
            if (place.kind != kind || !holds)
                return place.kind == kind;
            return own.values[place.value + (own.definitions[place.value].isSet ? 1 : 0)].holds
                   == holds;
        });
    };
    const auto isScaledGauge = [&own](const EdipTablePlace &place) {
        if (place.kind != EdipAtBargraph && place.kind != EdipAtInstrument)
            return false;
        const EdipTableControl &gauge = own.controls[place.details];
        return gauge.high - gauge.low != gauge.end - gauge.start;
    };
    int places = 1;
    for (const EdipTableScreen &screen : own.screens)
        places = std::max<int>(places, screen.placeCount);

    QString text = "// What the driver is compiled for, so that what the project does not use "
                   "takes no room.\n\n"
                   "#ifndef EDIPDRV_FEATURES_H\n#define EDIPDRV_FEATURES_H\n\n";
    const auto define = [&text](const char *name, qint64 value) {
        text += QString("#define EDIPDRV_%1 %2\n").arg(name).arg(value);
    };
    define("HAS_SCREENS", build.panel.has_value());
    define("VALUES", std::ssize(own.values));
    define("PLACES", places);
    define("VALUE_TEXT_BYTES", own.textBytes);
    define("LONGEST_PLACE", own.longestPlace);
    define("LONGEST_TYPED", own.longestTyped);
    define("HAS_NUMBER_READ_OUTS",
           hasPlace(EdipAtReadOut, EdipHoldsNumber) || hasPlace(EdipAtField, EdipHoldsNumber));
    define("HAS_NUMBER_LOOKS",
           std::ranges::any_of(own.values, &EdipTableValue::look)
               || std::ranges::any_of(own.wordings, &EdipTableWording::groupSign));
    define("HAS_NAME_READ_OUTS", hasPlace(EdipAtReadOut, EdipHoldsChoice));
    define("HAS_TEXT_READ_OUTS", hasPlace(EdipAtReadOut, EdipHoldsText));
    define("HAS_GAUGES", hasPlace(EdipAtBargraph) || hasPlace(EdipAtInstrument));
    define("HAS_SCALED_GAUGES", std::ranges::any_of(own.places, isScaledGauge));
    define("HAS_SWITCHES", hasPlace(EdipAtSwitch));
    define("HAS_EDIT_BOXES", hasPlace(EdipAtEditBox));
    define("HAS_MENUS", build.panel && build.panel->reportsMenus);
    define("HAS_SETS", std::ranges::any_of(own.definitions, &ValueDefinition::isSet));
    define("HAS_STATES", own.hasStates);
    define("HAS_CHANGES", !own.changes.empty());
    define("HAS_SHARED_STYLE", own.head.sharesTextStyle);
    define("HAS_WIDGETS", !own.widgets.isEmpty());
    define("HAS_POPUPS", !own.widgets.popups.empty());
    define("HAS_BANNER", own.widgets.banner.has_value());
    define("HAS_STEPPERS", !own.widgets.stepperCodes.empty());
    define("HAS_KEYPADS", hasPlace(EdipAtField, EdipHoldsNumber));
    define("HAS_KEYBOARDS", hasPlace(EdipAtField, EdipHoldsText));
    define("HAS_OWN_KEYBOARD", std::ranges::count(own.fields, 0, &EdipTableField::keysAt) > 0);
    define("LONGEST_ENTRY", own.longestEntry);
    define("LISTS", std::ssize(own.widgets.listValues));
    define("SAMPLE_BYTES", own.sampleBytes);
    define("HAS_SWEEPS", std::ranges::any_of(own.widgets.histories, &ChartHistory::sweeps));
    define("MONOCHROME(edip)", !build.model->hasColour());
    define("LINKS_CHARACTERS", tables != nullptr);
    return text + "\n#endif\n";
}

void addValues(DriverProject &driver, const RuntimeTables &tables)
{
    EnumText names(
        "EdipValue",
        "For edipSetValue(), edipValue() and their like, and the number of an EdipEventValue.");
    EnumText counts("EdipCount", "How many members a set has.");
    EnumText choices("EdipChoice", "What a choice can hold.");
    for (int index = 0; const ValueDefinition &value : tables.definitions) {
        if (value.isSet) {
            names.add(value.name, ++index,
                      QString("the first of %1; add 0 to %2 for the others")
                          .arg(value.set->count())
                          .arg(value.set->count() - 1));
            counts.add(value.name, value.set->count());
        } else {
            names.add(value.name, index++, remarkOn(value));
        }
        for (int i = 0; value.format.kind == ValueKind::Choice && i < value.format.names.size();
             ++i) {
            const QString own = camelCase(value.format.names[i]);
            choices.add(value.baseName() + ' ' + (own.isEmpty() ? QString::number(i) : own), i,
                        own.isEmpty() ? value.format.names[i] : QString());
        }
    }
    driver.header += names.text() + counts.text() + choices.text();

    // As macros, since an AVR's enums have 16 bits.
    std::set<int> sampled;
    for (const ChartHistory &history : tables.widgets.histories) {
        const int value = history.curves.front().value;
        if (history.interval != 0 && sampled.insert(value).second)
            driver.header += QString("\n/// The milliseconds between two edipAddSample() that the "
                                     "chart's time axis is for.\n#define EdipInterval%1 %2UL\n")
                                 .arg(camelCase(tables.definitions[value].name))
                                 .arg(history.interval);
    }

    driver.source += "\n// edip_tables.h explains these.\n";
    QStringList pointers = {addTable(driver, "EdipTableValue", "values", tables.values),
                            addTable(driver, "EdipTableWording", "wordings", tables.wordings),
                            addTable(driver, "EdipTablePage", "pages", tables.pages),
                            addTable(driver, "EdipTableScreen", "screens", tables.screens),
                            addTable(driver, "EdipTablePlace", "places", tables.places),
                            addTable(driver, "EdipTableReadOut", "readOuts", tables.readOuts),
                            addTable(driver, "EdipTableControl", "controls", tables.controls),
                            addTable(driver, "EdipTableChange", "changes", tables.changes),
                            "bytes",
                            "NULL"};
    if (tables.hasStates)
        pointers.insert(pointers.indexOf("bytes"),
                        addTable(driver, "EdipTableRule", "rules", tables.rules));
    QString widgets;
    if (const EdipWidgetTables &head = tables.head.widgets; !tables.widgets.isEmpty()) {
        const QStringList members = {
            addTable(driver, "EdipTableHistory", "histories", tables.histories,
                     {{0, 5}, {6, 8}, {9, 11}, {12, 14}, {15, 17}, {6, 17}}),
            addTable(driver, "EdipTableChart", "charts", tables.charts),
            addTable(driver, "EdipTableList", "lists", tables.lists, {{2, 6}}),
            addTable(driver, "EdipTableField", "fields", tables.fields, {{2, 5}}),
            fieldList({head.popupsAt, head.listsAt, head.historyCount})};
        widgets = ",\n     {" + members.join(", ") + '}';
    }
    driver.characters = "\nconst uint8_t edipProjectCharacters[] EDIPDRV_ROM = {\n"
                        + byteRows(tables.characters) + "};\n";
    driver.source += romTable("uint8_t", "bytes", byteRows(tables.bytes))
                     + romTable("EdipTables", "tables",
                                "    {" + pointers.join(", ") + ",\n     "
                                    + fieldList(fieldsOf(tables.head)) + widgets + "},\n");
    driver.addFunction(
        "edipSelectPage() calls it. Firmware calls edipSetLanguage() instead of either.",
        "void edipAssumePage(Edip *edip, uint8_t page)", "    edipSetLanguage(edip, page);\n");
}

} // namespace edip
