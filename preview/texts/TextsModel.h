#pragma once

#include "texts/editing/TextEditing.h"
#include "texts/table/TextWidths.h"

#include <QAbstractTableModel>

namespace edip {

/// The texts of a build: a row for each, and a column for each language.
class TextsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum class Mark { None, Missing, TooWide };

    using QAbstractTableModel::QAbstractTableModel;

    /// Null empties the table.
    void showDesign(SharedDesign design);

    /// Null unless it is that design's table which is on show.
    const TextTable *tableOf(const Design &design) const
    {
        return m_design.get() == &design ? &m_table : nullptr;
    }

    /// Shows them at once, and asks for them. The next build has the last word.
    void request(const std::vector<CellChange> &changes);

    /// None if the cell cannot be edited. An empty text takes a translation away.
    std::optional<CellChange> changeAt(const QModelIndex &index, const QString &text) const;

    Mark markAt(const QModelIndex &index) const;
    int count(Mark mark) const;

    /// Of the cell's text, or else of the one that stands in for it.
    SourceLocation locationAt(const QModelIndex &index) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void changesRequested(const std::vector<edip::CellChange> &changes);

private:
    using CellKey = std::pair<QString, int>;

    const TextRow &rowAt(const QModelIndex &index) const { return m_table.rows[index.row()]; }
    CellKey keyAt(const QModelIndex &index) const;
    const TextCell &cellAt(const QModelIndex &index) const;
    QString textAt(const QModelIndex &index) const;
    QString toolTipAt(const QModelIndex &index) const;
    void announceAllCells();

    SharedDesign m_design; ///< The table points into it.
    TextTable m_table;
    Overflows m_overflows;
    std::map<CellKey, QString> m_requested;
};

} // namespace edip
