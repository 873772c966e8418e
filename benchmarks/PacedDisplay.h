#pragma once

#include "emulator/Emulator.h"
#include "link/protocol/Connection.h"

#include <QTemporaryDir>

#include <atomic>
#include <mutex>
#include <thread>

namespace edip {

constexpr double BytesPerSecond = 115200.0 / 10;

/// An emulated display behind a pseudo-terminal, to and from which bytes take as long as at
/// 115200 baud.
class PacedDisplay
{
public:
    explicit PacedDisplay(Emulator display);
    ~PacedDisplay();
    Q_DISABLE_COPY_MOVE(PacedDisplay)

    ProtocolClient &client() { return m_connection->client(); }
    void touch(const TouchEvent &event);
    Raster hardcopy();

private:
    void serve();

    QTemporaryDir m_folder;
    std::mutex m_mutex;
    Emulator m_display;
    std::unique_ptr<Transport> m_line;
    std::atomic_bool m_isStopping = false;
    std::thread m_thread;
    std::unique_ptr<Connection> m_connection;
};

} // namespace edip
