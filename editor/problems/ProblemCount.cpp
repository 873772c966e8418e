#include "editor/problems/ProblemCount.h"

#include <QStyle>

namespace edip {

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
