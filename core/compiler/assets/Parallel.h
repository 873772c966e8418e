#pragma once

#include <functional>

namespace edip {

/// Calls `work` with each number below `count`, on as many cores as are free, and waits for it.
/// The numbers are handed out in order. Calls may nest.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)> &work);

} // namespace edip
