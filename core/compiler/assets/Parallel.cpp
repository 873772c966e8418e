#include "compiler/assets/Parallel.h"

#include <QThreadPool>

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace edip {
namespace {

/// What the threads of one loop share. They meet at a std::mutex when a helper starts and ends,
/// since the thread sanitizer cannot see how Qt's pool and semaphores hand things over.
class Loop
{
public:
    Loop(std::size_t count, const std::function<void(std::size_t)> &work)
        : m_count(count)
        , m_work(work)
    {}

    void run()
    {
        // A core may become free at any time, as when an outer loop runs out of work.
        drain([this] { startHelpers(); });
        std::unique_lock lock(m_mutex);
        m_hasEnded.wait(lock, [this] { return m_endedHelpers == m_helpers; });
        if (m_lacksMemory)
            throw std::bad_alloc();
    }

private:
    template <typename Function>
    void drain(Function beforeEach)
    {
        try {
            for (std::size_t index = 0; (index = m_next++) < m_count;) {
                beforeEach();
                m_work(index);
            }
        } catch (const std::bad_alloc &) {
            m_next = m_count;
            m_lacksMemory = true;
        }
    }

    void startHelpers()
    {
        QThreadPool &pool = compilerThreads();
        while (m_next + m_helpers < m_count && m_helpers + 1 < pool.maxThreadCount()) {
            const std::scoped_lock lock(m_mutex);
            if (!pool.tryStart([this] { help(); }))
                return;
            ++m_helpers;
        }
    }

    void help()
    {
        std::unique_lock lock(m_mutex);
        lock.unlock();
        drain([] {});
        lock.lock();
        ++m_endedHelpers;
        m_hasEnded.notify_one();
    }

    std::size_t m_count;
    const std::function<void(std::size_t)> &m_work;
    std::atomic_size_t m_next = 0;
    std::atomic_bool m_lacksMemory = false;
    std::mutex m_mutex;
    std::condition_variable m_hasEnded;
    int m_helpers = 0;
    int m_endedHelpers = 0;
};

} // namespace

QThreadPool &compilerThreads()
{
    static QThreadPool pool;
    return pool;
}

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)> &work)
{
    Loop(count, work).run();
}

} // namespace edip
