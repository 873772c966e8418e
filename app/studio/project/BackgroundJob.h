#pragma once

#include <QThreadPool>

#include <atomic>
#include <memory>

namespace edip {

/// Runs one piece of work at a time off the GUI thread. A new one cancels the one before.
class BackgroundJob : public QObject
{
public:
    BackgroundJob() { m_pool.setMaxThreadCount(1); }
    ~BackgroundJob() override
    {
        cancel();
        m_pool.waitForDone();
    }
    Q_DISABLE_COPY_MOVE(BackgroundJob)

    /// `work` gets a flag that tells it to give up. Unless it was cancelled, `deliver` gets its
    /// result on the GUI thread.
    template <typename Work, typename Deliver>
    void start(Work work, Deliver deliver)
    {
        cancel();
        m_isCancelled = std::make_shared<std::atomic_bool>(false);
        m_pool.start([this, work, deliver, isCancelled = m_isCancelled] {
            const auto handOver = [deliver, isCancelled, result = work(*isCancelled)] {
                if (!*isCancelled)
                    deliver(result);
            };
            QMetaObject::invokeMethod(this, handOver, Qt::QueuedConnection);
        });
    }

    void cancel()
    {
        if (m_isCancelled)
            *m_isCancelled = true;
    }

private:
    QThreadPool m_pool;
    std::shared_ptr<std::atomic_bool> m_isCancelled;
};

} // namespace edip
