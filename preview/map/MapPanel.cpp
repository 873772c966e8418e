#include "preview/map/MapPanel.h"

#include "preview/map/MapView.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QSplitter>
#include <QToolBar>

namespace edip {

MapPanel::MapPanel(QAction *exportAction)
    : m_view(new MapView)
    , m_findings(named(new QListWidget, "mapFindings", tr("Findings of the screen map")))
    , m_summary(makePlainLabel("mapSummary"))
{
    auto *bar = new QToolBar;
    m_pages = addChooser(*bar, "mapPage", tr("The page that is selected"));
    bar->addAction(exportAction);
    m_summary->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(m_summary);
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_view);
    splitter->addWidget(m_findings);
    splitter->setSizes({500, 90});
    layOutWithToolBar(*this, bar, splitter);

    connect(m_pages, &QComboBox::activated, this, &MapPanel::pageChosen);
    connect(m_view, &MapView::screenChosen, this, [this](int index) {
        emit screenChosen(ObjectKey(m_map.screens.at(index).macro), m_map.page);
    });
    const auto chooseFinding = [this] {
        emit findingChosen(SourceLocation(m_map.findings.at(m_findings->currentRow()).location));
    };
    connect(m_findings, &QListWidget::itemClicked, this, chooseFinding);
    connect(m_findings, &QListWidget::itemActivated, this, chooseFinding);
}

void MapPanel::setPages(const std::vector<int> &pages)
{
    showPages(*m_pages, pages);
}

int MapPanel::page() const
{
    return m_pages->currentData().toInt();
}

void MapPanel::showMap(const ScreenMap &map)
{
    m_map = map;
    m_findings->clear();
    for (const MapFinding &finding : map.findings)
        m_findings->addItem(finding.message);
    m_findings->setHidden(map.findings.empty());
    m_view->showMap(map);
    const MapBudget budget;
    const QString summary = tr("Screens: %1 of at most %2. Presses: %3 of at most %4.")
                                .arg(map.screens.size())
                                .arg(budget.screens)
                                .arg(map.pressCount)
                                .arg(budget.presses);
    m_summary->setText(map.isComplete ? summary : tr("Incomplete. %1").arg(summary));
}

void MapPanel::showStatus(const QString &text)
{
    m_summary->setText(text);
}

} // namespace edip
