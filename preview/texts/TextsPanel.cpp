#include "preview/texts/TextsPanel.h"

#include "preview/texts/TextsModel.h"
#include "preview/texts/TextsView.h"
#include "widgets/Icons.h"
#include "widgets/ToolWidgets.h"

#include <QHeaderView>
#include <QLabel>
#include <QLayout>
#include <QScrollBar>
#include <QToolBar>

namespace edip {

TextsPanel::TextsPanel(const QList<QAction *> &actions, QWidget *parent)
    : QWidget(parent)
    , m_model(new TextsModel(this))
    , m_view(new TextsView(*m_model))
    , m_status(makePlainLabel("textsStatus"))
{
    auto *bar = new QToolBar;
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions(actions);
    bar->addSeparator();
    QAction *next =
        bar->addAction(lineIcon("missingText"), tr("Next to Do"), this, &TextsPanel::goToNextMark);
    next->setObjectName("nextMarkedText");
    next->setToolTip(tr("Go to the next text that is missing or too wide"));
    QAction *showLine = bar->addAction(lineIcon("showTextLine"), tr("Show Line"), this, [this] {
        if (m_view->currentIndex().isValid())
            emit lineChosen(m_model->locationAt(m_view->currentIndex()));
    });
    showLine->setObjectName("showTextLine");
    showLine->setToolTip(tr("Show this text in the source; a click on its name does so too"));
    layOutWithToolBar(*this, bar, m_view);
    m_status->setWordWrap(true);
    layout()->addWidget(m_status);

    connect(m_view->verticalHeader(), &QHeaderView::sectionClicked, this,
            [this](int row) { emit lineChosen(m_model->locationAt(m_model->index(row, 0))); });
    connect(m_model, &TextsModel::changesRequested, this, [this](const auto &changes) {
        m_waiting.reset(); // It would show the old text again.
        m_unsent.insert(m_unsent.end(), changes.begin(), changes.end());
        if (!m_view->isEditing())
            sendChanges();
    });
    connect(m_view, &TextsView::refused, this, &TextsPanel::showProblem);
    connect(m_view, &TextsView::editingEnded, this, &TextsPanel::sendChanges);
    connect(m_view, &TextsView::editingEnded, this, &TextsPanel::showWaitingDesign);
}

void TextsPanel::showDesign(const SharedDesign &design)
{
    m_waiting = design;
    showWaitingDesign();
}

Result<TableChange> TextsPanel::editsFor(const Design &design,
                                         const std::vector<CellChange> &changes) const
{
    const TextTable *shown = m_model->tableOf(design);
    return shown ? changeTexts(design, *shown, {changes}) : changeTexts(design, {changes});
}

void TextsPanel::showProblem(const QString &text)
{
    m_status->setText(text);
}

void TextsPanel::startOnLastLanguage()
{
    m_view->setCurrentIndex(m_model->index(0, m_model->columnCount() - 1));
    m_view->setFocus();
}

/// Only once the cell's editor has gone, since a change may open a file, which takes the focus.
void TextsPanel::sendChanges()
{
    if (!m_unsent.empty())
        emit changesRequested(std::exchange(m_unsent, {}));
}

void TextsPanel::showWaitingDesign()
{
    if (!m_waiting || m_view->isEditing())
        return;
    const int row = m_view->currentIndex().row();
    const int column = m_view->currentIndex().column();
    const int scrolled = m_view->verticalScrollBar()->value();
    m_model->showDesign(std::exchange(m_waiting, std::nullopt).value());
    if (!m_view->currentIndex().isValid()) {
        m_view->setCurrentIndex(m_model->index(std::min(row, m_model->rowCount() - 1),
                                               std::min(column, m_model->columnCount() - 1)));
        m_view->verticalScrollBar()->setValue(scrolled);
    }
    m_status->setText(m_model->rowCount() == 0
                          ? tr("The project has no texts yet.")
                          : tr("Texts: %1, missing: %2, too wide: %3")
                                .arg(m_model->rowCount())
                                .arg(m_model->count(TextsModel::Mark::Missing))
                                .arg(m_model->count(TextsModel::Mark::TooWide)));
}

/// Down each column, as a translator works.
void TextsPanel::goToNextMark()
{
    const int rows = m_model->rowCount();
    const int cells = rows * m_model->columnCount();
    const QModelIndex current = m_view->currentIndex();
    const int start = current.isValid() ? current.column() * rows + current.row() : -1;
    for (int step = 1; step <= cells; ++step) {
        const int place = (start + step) % cells;
        const QModelIndex cell = m_model->index(place % rows, place / rows);
        if (m_model->markAt(cell) != TextsModel::Mark::None) {
            m_view->setCurrentIndex(cell);
            m_view->setFocus();
            return;
        }
    }
}

} // namespace edip
