#pragma once

#include <QWidget>

class QLabel;
class QToolBar;

namespace edip {

class ScreenView;
class Simulator;

/// The built-in display with its caption, and what it sends to the host.
class SimulatorPanel : public QWidget
{
    Q_OBJECT

public:
    explicit SimulatorPanel(Simulator &simulator);

    /// Whether the picture is that of an earlier build, since the source has errors.
    void setOutdated(bool isOutdated);

    ScreenView &view() const { return *m_view; }

    /// Above the display; empty at first.
    QToolBar &toolBar() const { return *m_toolBar; }

private:
    ScreenView *m_view;
    QToolBar *m_toolBar;
    QLabel *m_outdated;
};

} // namespace edip
