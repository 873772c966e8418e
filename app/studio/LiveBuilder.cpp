#include "studio/LiveBuilder.h"

#include "link/Posix.h"

namespace edip {

LiveBuilder::LiveBuilder(std::function<BuildRequest()> snapshot, QObject *parent)
    : QObject(parent)
    , m_snapshot(std::move(snapshot))
{
    keepFreedMemory();
    m_pool.setMaxThreadCount(1); // Each thread has memory of its own.

    // No delay: the timer only gathers the changes of one key press.
    m_trigger.setSingleShot(true);
    connect(&m_trigger, &QTimer::timeout, this, &LiveBuilder::start);
}

void LiveBuilder::schedule()
{
    m_isStale = true;
    if (!m_isRunning)
        m_trigger.start(0);
}

void LiveBuilder::startOver()
{
    m_trigger.stop();
    start();
}

void LiveBuilder::dispose(SharedResult result)
{
    m_pool.start([result = std::move(result)] {});
}

void LiveBuilder::start()
{
    m_isRunning = true;
    m_isStale = false;
    m_pool.start([this, request = m_snapshot(), run = ++m_newestRun] {
        const auto result = std::make_shared<const CompileResult>(
            compile(request.mainFile, request.files, request.options));
        QMetaObject::invokeMethod(
            this,
            [this, result, run] {
                if (run == m_newestRun)
                    finish(result);
            },
            Qt::QueuedConnection);
    });
}

void LiveBuilder::finish(const SharedResult &result)
{
    m_isRunning = false;
    if (m_isStale)
        start();
    else
        emit built(result);
}

} // namespace edip
