#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <vector>

namespace edip {

inline double secondsOf(const QElapsedTimer &timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

/// In milliseconds.
template <typename Work>
double medianTime(int rounds, Work work)
{
    std::vector<double> times;
    for (int round = 0; round < rounds; ++round) {
        QElapsedTimer timer;
        timer.start();
        work();
        times.push_back(1000 * secondsOf(timer));
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

} // namespace edip
