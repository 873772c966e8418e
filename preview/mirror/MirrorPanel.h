#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace edip {

class MirrorView;
class Simulator;

/// The real display's picture with its controls, compared all the time with the simulator's.
class MirrorPanel : public QWidget
{
    Q_OBJECT

public:
    explicit MirrorPanel(const Simulator &simulator, QWidget *parent = nullptr);

    MirrorView &view() const { return *m_view; }
    bool isPaused() const;
    void showConnection(const QString &text);

signals:
    void pausedChanged();
    void saveRequested();
    void shownChanged(bool isShown);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();

    const Simulator &m_simulator;
    MirrorView *m_view;
    QToolButton *m_pause;
    QLabel *m_connection;
    QLabel *m_summary;
};

} // namespace edip
