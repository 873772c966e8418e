#pragma once

#include "studio/link/LinkWorker.h"

#include <QThread>

namespace edip {

/// The window's handle on a LinkWorker. No call waits for the line.
class DisplayLink : public QObject
{
public:
    DisplayLink();
    ~DisplayLink() override { shutDown(); }
    Q_DISABLE_COPY_MOVE(DisplayLink)

    /// Only to connect to its signals.
    const LinkWorker *worker() const { return m_worker; }

    /// Calls a function of the worker, in the worker's thread.
    template <typename Function, typename... Arguments>
    void post(Function function, Arguments... arguments)
    {
        QMetaObject::invokeMethod(m_worker, [worker = m_worker, function, arguments...] {
            (worker->*function)(arguments...);
        });
    }

    /// Does `work` in the worker's thread, and then calls `done` in this one.
    template <typename Value>
    void run(const ConnectionTarget &target, std::function<Result<Value>(Connection &)> work,
             std::function<void(const Result<Value> &)> done)
    {
        const LinkWorker::Job job = [this, work, done](const Result<Connection *> &connection) {
            const Result<Value> result = connection ? work(**connection) : connection.failure();
            QMetaObject::invokeMethod(this, [done, result] { done(result); });
            return static_cast<bool>(result);
        };
        post(&LinkWorker::run, target, m_epoch.load(), job);
    }

    /// Ends what is going on, and fails the jobs that wait.
    void cancel() { ++m_epoch; }

    /// Waits for the thread, which ends at once. No job runs after this.
    void shutDown();

private:
    std::atomic<int> m_epoch = 0;
    LinkWorker *m_worker;
    QThread m_thread;
};

} // namespace edip
