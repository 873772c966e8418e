#pragma once

#include "export/host/TablePools.h"

namespace edip {

/// Fills the runtime's tables of charts, lists and fields.
class WidgetRows
{
public:
    /// Adds those that belong to no screen.
    WidgetRows(const Widgets &widgets, RuntimeTables &tables, BytePool &bytes);

    EdipTablePlace chartFor(const ValuePlace &place, const PanelScreen &screen);

    // Both take the row of the read-out that has the style of their texts.
    EdipTablePlace listFor(const ValuePlace &place, Word readOut);
    EdipTablePlace fieldFor(const ValuePlace &place, Word readOut);

private:
    const Widgets &m_widgets;
    RuntimeTables &m_tables;
    BytePool &m_bytes;
    RowPool<EdipTableChart> m_charts{m_tables.charts};
    RowPool<EdipTableList> m_lists{m_tables.lists};
    RowPool<EdipTableField> m_fields{m_tables.fields};
};

} // namespace edip
