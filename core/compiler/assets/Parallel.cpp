#include "compiler/assets/Parallel.h"

#include <QSemaphore>
#include <QThreadPool>

#include <atomic>

namespace edip {

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)> &work)
{
    std::atomic_size_t next = 0;
    std::atomic_bool lacksMemory = false;
    const auto drain = [&](const auto &beforeEach) {
        try {
            for (std::size_t index = 0; (index = next++) < count;) {
                beforeEach();
                work(index);
            }
        } catch (const std::bad_alloc &) {
            next = count;
            lacksMemory = true;
        }
    };
    QThreadPool &pool = *QThreadPool::globalInstance();
    QSemaphore finished;
    const auto help = [&] {
        drain([] {});
        finished.release();
    };

    // A core may become free at any time, as when it has waited for the scout.
    int helpers = 0;
    drain([&] {
        while (next + helpers < count && helpers + 1 < pool.maxThreadCount() && pool.tryStart(help))
            ++helpers;
    });
    finished.acquire(helpers);
    if (lacksMemory)
        throw std::bad_alloc();
}

} // namespace edip
