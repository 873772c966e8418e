#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <vector>

namespace edip {

inline double secondsOf(const QElapsedTimer &timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

inline double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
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
    return medianOf(times);
}

} // namespace edip
