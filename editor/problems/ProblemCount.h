#pragma once

#include "compiler/report/Diagnostic.h"

#include <QToolButton>

namespace edip {

/// Says how many errors and warnings the last build has, in little room.
class ProblemCount : public QToolButton
{
    Q_OBJECT

public:
    explicit ProblemCount(QWidget *parent = nullptr);

    void showProblems(const std::vector<Diagnostic> &diagnostics);
};

} // namespace edip
