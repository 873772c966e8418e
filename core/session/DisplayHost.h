#pragma once

#include "host/PanelHost.h"
#include "link/protocol/ProtocolClient.h"

#include <QElapsedTimer>

namespace edip {

/// Our own runtime as the host of a real display, on a line that it shares with the mirror and with
/// other work.
class DisplayHost
{
public:
    enum class Fit { Unknown, Fits, OtherProject };

    DisplayHost(const SharedTables &tables, const PanelState &state);

    PanelHost &host() { return m_host; }
    Fit fit() const { return m_fit; }

    /// Takes the events that the line has brought since the last call, and sends what is due. It
    /// first asks whether the display's project fits, and leaves another one alone.
    Status exchange(ProtocolClient &client, QByteArray events);

    /// Before other work on the line, which may store another project.
    Status pause(ProtocolClient &client);

    /// For a line that was opened anew.
    void reconnect();

    /// Lets the display's keys lead to their screens by themselves again.
    Status leave(ProtocolClient &client);

private:
    PanelHost m_host;
    QElapsedTimer m_clock;
    Fit m_fit = Fit::Unknown;
    bool m_hasSent = false;
};

} // namespace edip
