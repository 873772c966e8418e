#include "studio/project/LiveBuilder.h"

#include "link/line/Posix.h"

namespace edip {

LiveBuilder::LiveBuilder(std::function<BuildRequest()> snapshot, QObject *parent)
    : QObject(parent)
    , m_snapshot(std::move(snapshot))
{
    keepFreedMemory();
    m_pool.setMaxThreadCount(1); // Each thread has memory of its own.
}

void LiveBuilder::schedule()
{
    m_offered.reset();
    // No delay, and before the editor is painted: this only gathers the changes of one key press.
    if (!std::exchange(m_isStale, true) && !m_isRunning)
        QMetaObject::invokeMethod(this, &LiveBuilder::startIfDue, Qt::QueuedConnection);
}

void LiveBuilder::startOver()
{
    m_offered.reset();
    start();
}

void LiveBuilder::startIfDue()
{
    if (m_isStale && !m_isRunning)
        start();
}

void LiveBuilder::dispose(std::shared_ptr<const void> result)
{
    m_pool.start([result = std::move(result)] {});
}

void LiveBuilder::start()
{
    m_isRunning = true;
    m_isStale = false;
    m_pool.start([this, request = m_snapshot(), offered = std::exchange(m_offered, nullptr),
                  run = ++m_newestRun] {
        const SharedResult result = offered ? offered : build(request);
        m_incremental = result->incremental;
        QMetaObject::invokeMethod(
            this,
            [this, result, run] {
                if (run == m_newestRun)
                    finish(result);
            },
            Qt::QueuedConnection);
    });
}

SharedResult LiveBuilder::build(BuildRequest request) const
{
    request.options.incremental = m_incremental;
    return std::make_shared<const CompileResult>(
        compile(request.mainFile, request.files, request.options));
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
