#include "PacedDisplay.h"

#include "link/line/Posix.h"

namespace edip {

PacedDisplay::PacedDisplay(Emulator display)
    : m_display(std::move(display))
    , m_line(std::move(*openPseudoTerminal(m_folder.filePath("port"))))
{
    m_display.start();
    m_thread = std::thread([this] { serve(); });
    m_connection = std::move(*Connection::open({m_folder.filePath("port")}, {}));
}

PacedDisplay::~PacedDisplay()
{
    m_connection.reset();
    m_isStopping = true;
    m_thread.join();
}

void PacedDisplay::touch(const TouchEvent &event)
{
    const std::scoped_lock lock(m_mutex);
    m_display.touch(event);
}

Raster PacedDisplay::hardcopy()
{
    const std::scoped_lock lock(m_mutex);
    return m_display.hardcopy();
}

void PacedDisplay::serve()
{
    Milliseconds emulatedUntil = m_line->now();
    while (!m_isStopping) {
        const QByteArray received = *m_line->read(Milliseconds(20));
        const auto start = std::chrono::steady_clock::now();
        QByteArray answer;
        {
            const std::scoped_lock lock(m_mutex);
            const Milliseconds now = m_line->now();
            m_display.advance(now - std::exchange(emulatedUntil, now));
            m_display.receive(received);
            answer = m_display.takeTransmitted();
        }
        const std::chrono::duration<double> wireTime(
            static_cast<double>(received.size() + answer.size()) / BytesPerSecond);
        std::this_thread::sleep_until(start + wireTime);
        if (!answer.isEmpty() && !m_line->write(answer))
            return;
    }
}

} // namespace edip
