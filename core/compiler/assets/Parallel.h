#pragma once

#include <functional>

class QThreadPool;

namespace edip {

/// The threads that help with a build. They must not be Qt's global ones: on those Qt paints an
/// area in one piece, and on any other in several, which rounds some pixels differently.
QThreadPool &compilerThreads();

/// Calls `work` with each number below `count`, on as many cores as are free, and waits for it.
/// The numbers are handed out in order. Calls may nest.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)> &work);

} // namespace edip
