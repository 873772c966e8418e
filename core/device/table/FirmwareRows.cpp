#include "device/table/TableBuilder.h"

namespace edip::table {

/// From the datasheets' revision tables. The eDIPTFT70's says nothing reliable.
void addFirmwareRows(TableBuilder &t)
{
    using enum ModelId;
    t.since(Edip240, {1, 1}, {"MD", "MZ", "MS"});
    t.since(Edip240, {1, 2}, {"TS", "TR"});
    t.valueSince(Edip240, {1, 2}, "AQ", 2);
    t.since(Edip240, {1, 3}, {"AG", "KA", "SI"});
    t.since(Edip240, {1, 6}, {"YW"});

    t.since(Tft32, {1, 1}, {"VM"});
    t.since(Tft32, {1, 2}, {"ZB", "GS", "GX", "GY", "ST", "UR"});

    t.since(Tft43, {1, 1}, {"YD", "YX", "VM"});
    t.since(Tft43, {1, 2}, {"ZB"});
    t.since(
        Tft43, {1, 4},
        {"IP", "IA", "IN", "IS", "ID", "FI", "IF", "IZ", "IY", "IW", "IX", "A+", "V+", "Y+", "YE"});
    t.since(Tft43, {1, 5}, {"GS", "GX", "GY", "ST", "UR"});
}

} // namespace edip::table
