#pragma once

#include <QThread>

#include <functional>
#include <memory>

namespace edip::test {

/// Runs `work` on a thread with three quarters of the stack that a worker thread has on macOS, so
/// that the test crashes before a user would. The sanitizers and a debug build make all frames
/// larger.
inline void onSmallStack(const std::function<void()> &work)
{
#if defined(QT_NO_DEBUG) && !EDIP_IS_SANITIZED
    constexpr uint Kilobytes = 384;
#else
    constexpr uint Kilobytes = 4096;
#endif
    const std::unique_ptr<QThread> thread(QThread::create(work));
    thread->setStackSize(Kilobytes * 1024);
    thread->start();
    thread->wait();
}

} // namespace edip::test
