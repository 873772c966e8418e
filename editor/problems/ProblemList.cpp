#include "editor/problems/ProblemList.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QStyle>
#include <QTextDocument>

namespace edip {
namespace {

constexpr int RemedyColumn = 3;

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
    setHeaderLabels({tr("Problem"), tr("File"), tr("Line"), tr("Remedy")});
    header()->moveSection(RemedyColumn, 1);
    hideColumn(RemedyColumn);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem *item, int column) {
        const std::optional<Remedy> remedy = m_diagnostics.at(indexOfTopLevelItem(item)).remedy;
        if (column == RemedyColumn && remedy)
            emit remedyChosen(*remedy);
        else
            choose(item);
    });
    connect(this, &QTreeWidget::itemActivated, this, &ProblemList::choose);
}

void ProblemList::showProblems(const std::vector<Diagnostic> &diagnostics)
{
    std::vector<Diagnostic> sorted = diagnostics;
    std::ranges::stable_sort(sorted, {}, &Diagnostic::severity);
    if (sorted == m_diagnostics)
        return;
    m_diagnostics = std::move(sorted);
    clear();
    setColumnHidden(RemedyColumn, std::ranges::none_of(diagnostics, [](const Diagnostic &each) {
                        return each.remedy.has_value();
                    }));
    QFont link = font();
    link.setUnderline(true);
    for (const Diagnostic &diagnostic : m_diagnostics) {
        const SourceLocation &place = diagnostic.location;
        const QString text =
            diagnostic.placedAt.empty()
                ? diagnostic.text()
                : tr("%1, as placed in line %2")
                      .arg(diagnostic.text(), QString::number(diagnostic.placedAt.back().line));
        auto *item =
            new QTreeWidgetItem(this, {text, QFileInfo(place.file).fileName(),
                                       place.line > 0 ? QString::number(place.line) : QString()});
        item->setIcon(0, style()->standardIcon(iconFor(diagnostic.severity)));
        item->setToolTip(
            0, Qt::convertFromPlainText(formatDiagnostic(diagnostic), Qt::WhiteSpaceNormal));
        if (diagnostic.remedy) {
            item->setText(RemedyColumn, diagnostic.remedy->title);
            item->setFont(RemedyColumn, link);
            item->setForeground(RemedyColumn, palette().link());
        }
    }
}

const Remedy *ProblemList::remedyAt(const QString &file, int line) const
{
    const auto helps = [&file, line](const Diagnostic &each) {
        return each.remedy && each.location.file == file && each.location.line == line;
    };
    const int chosen = indexOfTopLevelItem(currentItem());
    const auto problem = chosen >= 0 && helps(m_diagnostics[chosen])
                             ? m_diagnostics.begin() + chosen
                             : std::ranges::find_if(m_diagnostics, helps);
    return problem == m_diagnostics.end() ? nullptr : &problem->remedy.value();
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

ProblemCount::ProblemCount(QWidget *parent)
    : QToolButton(parent)
{
    setObjectName("problemCount");
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({14, 14});
    setToolTip(tr("Show the list of problems"));
    showProblems({});
}

void ProblemCount::showProblems(const std::vector<Diagnostic> &diagnostics)
{
    const auto errors = std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity);
    const auto warnings = std::ranges::count(diagnostics, Severity::Warning, &Diagnostic::severity);
    QStringList counts;
    if (errors > 0)
        counts.append(tr("%n errors", nullptr, int(errors)));
    if (warnings > 0)
        counts.append(tr("%n warnings", nullptr, int(warnings)));
    const QString summary = counts.isEmpty() ? tr("No problems") : counts.join(", ");
    if (summary == text())
        return;
    setText(summary);
    setAccessibleName(summary);
    setIcon(counts.isEmpty() ? QIcon()
                             : style()->standardIcon(errors > 0 ? QStyle::SP_MessageBoxCritical
                                                                : QStyle::SP_MessageBoxWarning));
}

} // namespace edip
