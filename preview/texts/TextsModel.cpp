#include "preview/texts/TextsModel.h"

#include "design/CellText.h"
#include "widgets/Icons.h"

#include <QGuiApplication>
#include <QPalette>

namespace edip {

void TextsModel::showDesign(SharedDesign design)
{
    TextTable table = design ? textTableOf(*design) : TextTable();
    const bool keepsShape =
        table.rows.size() == m_table.rows.size() && table.languages == m_table.languages;
    if (!keepsShape)
        beginResetModel();
    m_overflows = design ? findOverflows(*design, table) : Overflows();
    m_table = std::move(table);
    m_design = std::move(design);
    m_requested.clear();
    if (keepsShape)
        announceAllCells();
    else
        endResetModel();
}

void TextsModel::request(const std::vector<CellChange> &changes)
{
    if (changes.empty())
        return;
    for (const CellChange &change : changes)
        m_requested[{change.name, change.page}] = change.text.value_or(QString());
    announceAllCells();
    emit changesRequested(changes);
}

std::optional<CellChange> TextsModel::changeAt(const QModelIndex &index, const QString &text) const
{
    if (!flags(index).testFlag(Qt::ItemIsEditable))
        return std::nullopt;
    const auto [name, page] = keyAt(index);
    return CellChange{name, page,
                      text.isEmpty() ? std::nullopt : std::optional(tidyCellText(text))};
}

TextsModel::Mark TextsModel::markAt(const QModelIndex &index) const
{
    if (m_requested.contains(keyAt(index)))
        return Mark::None;
    if (cellAt(index).state == TextCell::State::Missing)
        return Mark::Missing;
    return m_overflows.contains(keyAt(index)) ? Mark::TooWide : Mark::None;
}

int TextsModel::count(Mark mark) const
{
    int found = 0;
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column)
            found += markAt(index(row, column)) == mark ? 1 : 0;
    }
    return found;
}

SourceLocation TextsModel::locationAt(const QModelIndex &index) const
{
    const TextCell &cell = cellAt(index);
    return (cell.state == TextCell::State::Given ? cell : rowAt(index).original()).location;
}

int TextsModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_table.rows.size());
}

int TextsModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_table.languages.size());
}

QVariant TextsModel::data(const QModelIndex &index, int role) const
{
    const Mark mark = markAt(index);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return textAt(index);
    case Qt::AccessibleDescriptionRole: return toolTipAt(index);
    case Qt::ToolTipRole: {
        const QString tip = toolTipAt(index);
        return tip.isEmpty() ? QVariant() : "<nobr>" + tip.toHtmlEscaped() + "</nobr>";
    }
    case Qt::DecorationRole:
        if (mark == Mark::None)
            return {};
        return lineIcon(mark == Mark::Missing ? "missingText" : "wideText");
    case Qt::BackgroundRole:
        // Translucent, so that they suit a light and a dark palette.
        if (mark != Mark::None)
            return mark == Mark::Missing ? QColor(255, 180, 0, 60) : QColor(230, 40, 40, 70);
        if (cellAt(index).state == TextCell::State::Unused)
            return QGuiApplication::palette().window();
        return {};
    default: return {};
    }
}

QVariant TextsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || section < 0
        || section >= (orientation == Qt::Vertical ? rowCount() : columnCount()))
        return {};
    return orientation == Qt::Vertical ? m_table.rows[section].name
                                       : m_table.languages[section].title;
}

Qt::ItemFlags TextsModel::flags(const QModelIndex &index) const
{
    const bool isEditable = index.isValid() && cellAt(index).state != TextCell::State::Unused;
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, isEditable);
}

bool TextsModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const std::optional<CellChange> change = changeAt(index, value.toString());
    if (role != Qt::EditRole || !change)
        return false;
    if (value.toString() != textAt(index))
        request({*change});
    return true;
}

TextsModel::CellKey TextsModel::keyAt(const QModelIndex &index) const
{
    return {rowAt(index).name, m_table.languages[index.column()].page};
}

const TextCell &TextsModel::cellAt(const QModelIndex &index) const
{
    return rowAt(index).cells.at(m_table.languages[index.column()].page);
}

QString TextsModel::textAt(const QModelIndex &index) const
{
    const auto requested = m_requested.find(keyAt(index));
    return requested == m_requested.end() ? cellAt(index).text : requested->second;
}

QString TextsModel::toolTipAt(const QModelIndex &index) const
{
    if (cellAt(index).state == TextCell::State::Unused)
        return tr("This language has a macro of its own in place of the one with this label.");
    switch (markAt(index)) {
    case Mark::None: break;
    case Mark::Missing: {
        const QString &standIn = rowAt(index).cells.at(0).text;
        return standIn.isEmpty() ? tr("Missing; the display shows nothing")
                                 : tr("Missing; the display shows '%1'").arg(standIn);
    }
    case Mark::TooWide: return tr("Too wide: %1").arg(m_overflows.at(keyAt(index)).description());
    }
    return {};
}

void TextsModel::announceAllCells()
{
    if (rowCount() == 0)
        return;
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

} // namespace edip
