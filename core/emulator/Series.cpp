#include "emulator/Series.h"

#include <utility>

namespace edip {

bool Series::advance()
{
    if (m_current == m_last) {
        if (m_order == SeriesOrder::Once)
            return false;
        if (m_order == SeriesOrder::Cycle || m_first == m_last) {
            m_current = m_first;
            return true;
        }
        std::swap(m_first, m_last);
    }
    m_current += m_current < m_last ? 1 : -1;
    return true;
}

} // namespace edip
