#pragma once

#include "compiler/report/Diagnostic.h"

#include <QTreeWidget>

namespace edip {

/// The errors and warnings of the last build; each leads to its place.
class ProblemList : public QTreeWidget
{
    Q_OBJECT

public:
    explicit ProblemList(QWidget *parent = nullptr);

    void showProblems(const std::vector<Diagnostic> &diagnostics);

    /// Chooses the problem after the current one, starting over after the last.
    void chooseNext();

signals:
    void chosen(const edip::SourceLocation &location);

private:
    void choose(QTreeWidgetItem *item);

    std::vector<Diagnostic> m_diagnostics;
};

} // namespace edip
