#pragma once

#include <QWidget>

class QLabel;

namespace edip {

class Simulator;

/// The built-in display with its caption, and what it sends to the host.
class SimulatorPanel : public QWidget
{
    Q_OBJECT

public:
    explicit SimulatorPanel(Simulator &simulator, QWidget *parent = nullptr);

    /// Whether the picture is that of an earlier build, since the source has errors.
    void setOutdated(bool isOutdated);

private:
    QLabel *m_outdated;
};

} // namespace edip
