#include "preview/testing/TestPanel.h"

#include "widgets/PictureView.h"
#include "widgets/ToolWidgets.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QToolBar>

namespace edip {

TestPanel::TestPanel(const Actions &actions)
    : m_actions(actions)
    , m_list(named(new QListWidget, "testList", tr("Tests")))
    , m_verdict(makePlainLabel("verdict"))
    , m_expected(new PictureView(tr("Expected")))
    , m_actual(new PictureView(tr("Now")))
    , m_difference(new PictureView(tr("Difference")))
{
    auto *bar = new QToolBar;
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions({actions.record, actions.run, actions.accept});
    m_list->setMaximumWidth(26 * m_list->fontMetrics().averageCharWidth());
    m_difference->setObjectName("testDifference");
    auto *body = new QWidget;
    auto *grid = new QGridLayout(body);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(m_list, 0, 0, 2, 1);
    grid->addWidget(m_verdict, 0, 1, 1, 3);
    int column = 1;
    for (PictureView *picture : {m_expected, m_actual, m_difference}) {
        grid->setColumnStretch(column, 1);
        grid->addWidget(picture, 1, column++);
    }
    grid->setRowStretch(1, 1);
    layOutWithToolBar(*this, bar, body);

    connect(m_list, &QListWidget::currentRowChanged, this, &TestPanel::showCurrent);
    connect(m_list, &QListWidget::itemActivated, this, [this] {
        const TestOutcome *outcome = currentOutcome();
        emit placeChosen(outcome && outcome->failure ? outcome->failure->location
                                                     : SourceLocation{currentPath(), 1});
    });
}

void TestPanel::setPaths(const QStringList &paths)
{
    m_outcomes.clear();
    m_paths = paths;
    m_list->clear();
    for (const QString &path : paths)
        m_list->addItem(QFileInfo(path).completeBaseName());
    showCurrent();
}

void TestPanel::showOutcomes(const std::vector<TestOutcome> &outcomes)
{
    m_outcomes = outcomes;
    int shown = 0;
    for (int row = m_list->count() - 1; row >= 0; --row) {
        const bool hasFailed = outcomes[row].failure.has_value();
        m_list->item(row)->setText((hasFailed ? "✗ " : "✓ ")
                                   + QFileInfo(m_paths[row]).completeBaseName());
        shown = hasFailed ? row : shown;
    }
    m_list->setCurrentRow(shown);
    showCurrent();
}

QString TestPanel::currentPath() const
{
    return m_paths.value(m_list->currentRow());
}

const TestOutcome *TestPanel::currentOutcome() const
{
    const int row = m_list->currentRow();
    return row >= 0 && row < std::ssize(m_outcomes) ? &m_outcomes[row] : nullptr;
}

void TestPanel::showMessage(const QString &text)
{
    m_verdict->setText(text);
}

void TestPanel::showCurrent()
{
    const TestOutcome none;
    const TestOutcome *current = currentOutcome();
    const TestOutcome &outcome = current ? *current : none;
    m_expected->setPicture(outcome.expected);
    m_actual->setPicture(outcome.actual);
    m_difference->setPicture(outcome.difference);
    m_actions.accept->setEnabled(!outcome.corrections.empty());
    if (outcome.failure)
        m_verdict->setText(
            tr("Line %1: %2")
                .arg(QString::number(outcome.failure->location.line), outcome.failure->message));
    else if (!m_actions.record->isChecked())
        m_verdict->setText(current             ? tr("Passed.")
                           : m_paths.isEmpty() ? tr("The project has no tests yet.")
                                               : QString());
}

} // namespace edip
