#pragma once

#include "compiler/report/Diagnostic.h"

#include <QToolButton>
#include <QTreeWidget>

namespace edip {

/// The errors of the last build, then its warnings and notes; each leads to its place, and some
/// offer a remedy.
class ProblemList : public QTreeWidget
{
    Q_OBJECT

public:
    explicit ProblemList(QWidget *parent = nullptr);

    void showProblems(const std::vector<Diagnostic> &diagnostics);

    /// Chooses the problem after the current one, starting over after the last.
    void chooseNext();

    /// That of the chosen problem if it is in this line, else the first in the line. Null if none.
    const Remedy *remedyAt(const QString &file, int line) const;

signals:
    void chosen(const edip::SourceLocation &location);
    void remedyChosen(const edip::Remedy &remedy);

private:
    void choose(QTreeWidgetItem *item);

    std::vector<Diagnostic> m_diagnostics;
};

/// Says how many errors and warnings the last build has, in little room.
class ProblemCount : public QToolButton
{
    Q_OBJECT

public:
    explicit ProblemCount(QWidget *parent = nullptr);

    void showProblems(const std::vector<Diagnostic> &diagnostics);
};

} // namespace edip
