#include "preview/texts/TextsView.h"

#include "formats/TextFile.h"
#include "preview/texts/TextsModel.h"
#include "texts/exchange/Csv.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStyledItemDelegate>

namespace edip {
namespace {

/// Qt commits on Return only later, by when a quick typist has begun the next cell.
class TextCellDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    bool eventFilter(QObject *object, QEvent *event) override
    {
        const int key =
            event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
        auto *editor = qobject_cast<QLineEdit *>(object);
        if (!editor || (key != Qt::Key_Return && key != Qt::Key_Enter))
            return QStyledItemDelegate::eventFilter(object, event);
        emit commitData(editor);
        emit closeEditor(editor, SubmitModelCache);
        return true;
    }
};

/// Spreadsheets put cells between tabs, and quote only those that hold a line end or a tab.
std::vector<QStringList> cellsInClipboard(const QString &text)
{
    std::vector<QStringList> rows;
    const std::vector<CsvRecord> records = splitCsv(text, '\t');
    const auto neededQuotes = [](const CsvRecord &record) {
        const QString all = record.fields.join(QString());
        return !record.lacksClosingQuote && (all.contains('\n') || all.contains('\t'));
    };
    if (std::ranges::any_of(records, neededQuotes)) {
        for (const CsvRecord &record : records)
            rows.push_back(record.fields);
        return rows;
    }
    for (const QStringView line : splitLines(text))
        rows.push_back(line.toString().split('\t'));
    if (rows.back() == QStringList(QString()))
        rows.pop_back();
    return rows;
}

QRect blockAround(const QModelIndexList &cells)
{
    QRect block;
    for (const QModelIndex &cell : cells)
        block |= QRect(cell.column(), cell.row(), 1, 1);
    return block;
}

} // namespace

TextsView::TextsView(TextsModel &model, QWidget *parent)
    : QTableView(parent)
    , m_model(model)
{
    setAccessibleName(tr("Texts"));
    setModel(&model);
    setItemDelegate(new TextCellDelegate(this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setSelectionMode(ContiguousSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setMinimumSectionSize(22 * fontMetrics().averageCharWidth());
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
}

void TextsView::copy() const
{
    const QRect block = blockAround(selectedIndexes());
    QStringList lines;
    for (int row = block.top(); row <= block.bottom(); ++row) {
        QStringList cells;
        for (int column = block.left(); column <= block.right(); ++column) {
            const QString text = m_model.index(row, column).data().toString();
            cells.append(block.size() == QSize(1, 1) ? text : guardedForSpreadsheet(text));
        }
        lines.append(cells.join('\t'));
    }
    if (!lines.isEmpty())
        QGuiApplication::clipboard()->setText(lines.join('\n'));
}

/// As in an import, an empty cell changes nothing.
void TextsView::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    if (text.size() > MaxSheetBytes
        || text.count('\t') + std::max(text.count('\n'), text.count('\r')) > MaxSheetCells) {
        emit refused(tr("Nothing was pasted, since it is more than %1 cells or %2 MB.")
                         .arg(MaxSheetCells)
                         .arg(MaxSheetBytes >> 20));
        return;
    }
    const QModelIndexList selected = selectedIndexes();
    const QRect block =
        blockAround(selected.isEmpty() ? QModelIndexList{currentIndex()} : selected);
    std::vector<CellChange> changes;
    int row = block.top();
    for (const QStringList &cells : cellsInClipboard(text)) {
        for (int i = 0; i < cells.size(); ++i) {
            if (cells[i].isEmpty())
                continue;
            const std::optional<CellChange> change = m_model.changeAt(
                m_model.index(row, block.left() + i), withoutSpreadsheetGuard(cells[i]));
            if (!change) {
                emit refused(
                    tr("Nothing was pasted, since the table has no cell for '%1'.").arg(cells[i]));
                return;
            }
            changes.push_back(*change);
        }
        ++row;
    }
    m_model.request(changes);
}

void TextsView::clearCells()
{
    std::vector<CellChange> changes;
    for (const QModelIndex &cell : selectedIndexes()) {
        if (const std::optional<CellChange> change = m_model.changeAt(cell, {}))
            changes.push_back(*change);
    }
    m_model.request(changes);
}

void TextsView::cut()
{
    copy();
    clearCells();
}

/// The window has these shortcuts for the source.
bool TextsView::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto *key = static_cast<QKeyEvent *>(event);
        if (key->matches(QKeySequence::Copy) || key->matches(QKeySequence::Cut)
            || key->matches(QKeySequence::Paste) || key->matches(QKeySequence::SelectAll)
            || key->keyCombination() == QKeyCombination(Qt::Key_F2)) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void TextsView::keyPressEvent(QKeyEvent *event)
{
    if (event == QKeySequence::Copy)
        copy();
    else if (event == QKeySequence::Cut)
        cut();
    else if (event == QKeySequence::Paste)
        paste();
    else if (event == QKeySequence::Delete)
        clearCells();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        moveDown();
    else
        QTableView::keyPressEvent(event);
}

void TextsView::closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache) {
        setFocus();
        moveDown();
    }
    emit editingEnded();
}

void TextsView::moveDown()
{
    if (const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
        below.isValid())
        selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
}

} // namespace edip
