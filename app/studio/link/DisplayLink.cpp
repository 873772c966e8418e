#include "studio/link/DisplayLink.h"

namespace edip {

DisplayLink::DisplayLink()
    : m_worker(new LinkWorker(m_epoch))
{
    m_worker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    m_thread.start();
}

void DisplayLink::shutDown()
{
    // A step that begins just now would miss a single cancel.
    constexpr Milliseconds Patience{20};
    m_thread.quit();
    do {
        cancel();
    } while (!m_thread.wait(QDeadlineTimer(Patience)));
}

} // namespace edip
