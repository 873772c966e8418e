#include "session/DisplayHost.h"

#include "link/protocol/Inquiry.h"

namespace edip {

DisplayHost::DisplayHost(const SharedTables &tables, const PanelState &state)
    : m_host(tables)
{
    m_clock.start();
    PanelState start = m_host.state();
    start.screen = -1; // So that the screen is called, even if it is the first.
    m_host.follow(start, state);
}

Status DisplayHost::exchange(ProtocolClient &client, QByteArray events)
{
    if (m_fit == Fit::Unknown) {
        // Once the display has answered a later question, the mark has come or never will.
        if (Status sent = client.send({PacketKind::Data, m_host.fitQuestion()}); !sent)
            return sent;
        if (const auto answer = askForInformation(client); !answer)
            return answer.failure();
        events += client.takeEvents();
        m_fit = m_host.fits(events) ? Fit::Fits : Fit::OtherProject;
    }
    if (m_fit != Fit::Fits)
        return Done{};
    for (const QByteArray &payload : m_host.respond(events, Milliseconds(m_clock.elapsed()))) {
        m_hasSent = true;
        const Result<ProtocolClient::Delivery> delivery = client.offer({PacketKind::Data, payload});
        if (!delivery || *delivery == ProtocolClient::Delivery::Unknown) {
            m_host.redraw();
            return delivery ? Status(Done{}) : delivery.failure();
        }
    }
    return Done{};
}

Status DisplayHost::pause(ProtocolClient &client)
{
    const QByteArray commands =
        std::exchange(m_fit, Fit::Unknown) == Fit::Fits ? m_host.handOver() : QByteArray();
    return commands.isEmpty() ? Status(Done{}) : client.send({PacketKind::Data, commands});
}

void DisplayHost::reconnect()
{
    m_fit = Fit::Unknown;
    m_host.redraw();
}

Status DisplayHost::leave(ProtocolClient &client)
{
    const QByteArray commands = m_hasSent && m_fit != Fit::OtherProject
                                    ? m_host.handOver() + m_host.farewell()
                                    : QByteArray();
    return commands.isEmpty() ? Status(Done{}) : client.despiteCancelling([&] {
        return client.send({PacketKind::Data, commands});
    });
}

} // namespace edip
