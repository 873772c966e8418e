#include "compiler/assets/Parallel.h"

#include <QSemaphore>
#include <QThreadPool>

#include <atomic>

namespace edip {

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)> &work)
{
    std::atomic_size_t next = 0;
    std::atomic_bool lacksMemory = false;
    const auto drain = [&] {
        try {
            for (std::size_t index = 0; (index = next++) < count;)
                work(index);
        } catch (const std::bad_alloc &) {
            next = count;
            lacksMemory = true;
        }
    };
    QThreadPool &pool = *QThreadPool::globalInstance();
    QSemaphore finished;
    const auto help = [&] {
        drain();
        finished.release();
    };
    int helpers = 0;
    while (helpers + 1 < std::min<qint64>(count, pool.maxThreadCount()) && pool.tryStart(help))
        ++helpers;
    drain();
    finished.acquire(helpers);
    if (lacksMemory)
        throw std::bad_alloc();
}

} // namespace edip
