#pragma once

#include <QWidget>

class QLabel;
class QTimer;
class QToolButton;

namespace edip {

class MirrorView;
class PicturePair;
class SimulatedView;
class Simulator;

/// The simulator's picture and the real display's, compared all the time, with their controls.
class MirrorPanel : public QWidget
{
    Q_OBJECT

public:
    explicit MirrorPanel(Simulator &simulator);

    MirrorView &view() const { return *m_view; }
    bool isPaused() const;
    void showConnection(const QString &text);

    /// Whose the two pictures are.
    void showNames(const QString &project, const QString &port);

signals:
    void pausedChanged();
    void saveRequested();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();

    SimulatedView *m_simulated;
    MirrorView *m_view;
    PicturePair *m_pair;
    QTimer *m_ticker;
    QToolButton *m_pause;
    QLabel *m_connection;
    QLabel *m_summary;
};

} // namespace edip
