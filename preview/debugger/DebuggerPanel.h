#pragma once

#include "compiler/Compiler.h"
#include "preview/debugger/SourcePlaces.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QListWidget;

namespace edip {

class Simulator;
class StateView;

/// The call stack of the built-in display, and its state, which it follows while in sight.
class DebuggerPanel : public QWidget
{
    Q_OBJECT

public:
    /// The actions make its tool bar.
    DebuggerPanel(const Simulator &simulator, const QList<QAction *> &steps);

    /// Says whether the display is held now, and lists where.
    void showHold(const CompileResult &build);

    /// Innermost first; none while the display runs.
    const std::vector<CallFrame> &frames() const { return m_frames; }

    void showStateSoon() { m_refreshing.start(); }

signals:
    void frameChosen(const edip::SourceLocation &place);

private:
    void showState();

    const Simulator &m_simulator;
    QListWidget *m_stack;
    StateView *m_state;
    QLabel *m_status;
    std::vector<CallFrame> m_frames;
    QTimer m_refreshing;
};

} // namespace edip
