#pragma once

#include <algorithm>

namespace edip {

/// The values are those of `#MD`.
enum class SeriesOrder { Once = 1, Cycle, BackAndForth };

/// Walks through the numbers from `first` to `last`, upwards or downwards.
class Series
{
public:
    Series(int first, int last, SeriesOrder order)
        : m_first(first)
        , m_last(last)
        , m_current(first)
        , m_order(order)
    {}

    int current() const { return m_current; }

    void moveTo(int number)
    {
        m_current = std::clamp(number, std::min(m_first, m_last), std::max(m_first, m_last));
    }

    /// Returns false if the series is over.
    bool advance();

private:
    int m_first;
    int m_last;
    int m_current;
    SeriesOrder m_order;
};

} // namespace edip
