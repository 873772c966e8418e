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

    /// From the start of a burn to its end, so that no question slips in after the restart.
    void setHeldBack(bool isHeldBack);

    /// After a burn. Waits out a splash screen, which reading would stop for good.
    void restart();

private:
    MirrorPanel *makePanel();
    void showState(MirrorPanel &panel) const;
    void refreshState();
    void updateReading();
    void watchTouchAreas();
    void suggestPressedKeys(const QByteArray &events);
    void save();

    Workspace m_workspace;
    LiveConnection &m_connection;
    LazyPanel<MirrorPanel> m_panel;
    QString m_connectionState;
    bool m_isInView = false;
    bool m_isReading = false;
    QList<QRect> m_watchedAreas;
};

} // namespace edip
