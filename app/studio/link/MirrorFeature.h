#pragma once

#include "studio/link/LiveConnection.h"

namespace edip {

class MirrorPanel;

/// Fills the mirror's panel from the line, and tells the reader where the simulator expects change.
class MirrorFeature : public QObject
{
    Q_OBJECT

public:
    MirrorFeature(const Workspace &workspace, LiveConnection &connection);

    QDockWidget *dock() const { return m_dock; }

    /// After a burn. Waits out a splash screen, which reading would stop for good.
    void restart();

private:
    void updateReading();
    void watchTouchAreas();
    void suggestPressedKeys(const QByteArray &events);
    void goToOrigin(QPoint pixel);
    void save();

    Workspace m_workspace;
    LiveConnection &m_connection;
    MirrorPanel *m_panel;
    QDockWidget *m_dock;
    bool m_isReading = false;
    QList<QRect> m_watchedAreas;
};

} // namespace edip
