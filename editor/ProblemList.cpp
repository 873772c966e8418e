#include "editor/ProblemList.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QStyle>
#include <QTextDocument>

namespace edip {
namespace {

QStyle::StandardPixmap iconFor(Severity severity)
{
    switch (severity) {
    case Severity::Error: return QStyle::SP_MessageBoxCritical;
    case Severity::Warning: return QStyle::SP_MessageBoxWarning;
    case Severity::Note: break;
    }
    return QStyle::SP_MessageBoxInformation;
}

} // namespace

ProblemList::ProblemList(QWidget *parent)
    : QTreeWidget(parent)
{
    setAccessibleName(tr("Problems"));
    setHeaderLabels({tr("Problem"), tr("File"), tr("Line")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(this, &QTreeWidget::itemClicked, this, &ProblemList::choose);
    connect(this, &QTreeWidget::itemActivated, this, &ProblemList::choose);
}

void ProblemList::showProblems(const std::vector<Diagnostic> &diagnostics)
{
    if (diagnostics == m_diagnostics)
        return;
    m_diagnostics = diagnostics;
    clear();
    for (const Diagnostic &diagnostic : diagnostics) {
        const SourceLocation &place = diagnostic.location;
        auto *item =
            new QTreeWidgetItem(this, {diagnostic.text(), QFileInfo(place.file).fileName(),
                                       place.line > 0 ? QString::number(place.line) : QString()});
        item->setIcon(0, style()->standardIcon(iconFor(diagnostic.severity)));
        item->setToolTip(
            0, Qt::convertFromPlainText(formatDiagnostic(diagnostic), Qt::WhiteSpaceNormal));
    }
}

void ProblemList::chooseNext()
{
    if (topLevelItemCount() == 0)
        return;
    setCurrentItem(topLevelItem((indexOfTopLevelItem(currentItem()) + 1) % topLevelItemCount()));
    choose(currentItem());
}

void ProblemList::choose(QTreeWidgetItem *item)
{
    const SourceLocation location = m_diagnostics.at(indexOfTopLevelItem(item)).location;
    if (location.line > 0)
        emit chosen(location);
}

} // namespace edip
