#pragma once

#include "export/Excerpt.h"
#include "session/monitor/StreamDecoder.h"
#include "studio/link/LiveConnection.h"

#include <QElapsedTimer>

namespace edip {

class MonitorPanel;

/// Sends parts of the source and typed commands to the display without burning. The simulator gets
/// them too, so that it keeps showing the same.
class CommandSender : public QObject
{
    Q_OBJECT

public:
    CommandSender(const Workspace &workspace, LiveConnection &connection,
                  LazyPanel<MonitorPanel> monitor);

    void sendTyped(const QString &typed);
    void showTraffic(const QList<MonitorEntry> &entries, const QString &pendingText);

private:
    void tryOut(Excerpt::Extent extent);
    void sendExcerpt(bool isAutomatic);
    void send(const QByteArray &commands);
    void showBuiltInTraffic(QList<MonitorEntry> entries);

    Workspace m_workspace;
    LiveConnection &m_connection;
    LazyPanel<MonitorPanel> m_monitor;
    QAction *m_triesAfterEdit;
    Excerpt::Extent m_extent = Excerpt::Extent::Macro;
    bool m_wasEdited = false;
    int m_sendsUnderWay = 0;
    QElapsedTimer m_clock;
};

} // namespace edip
