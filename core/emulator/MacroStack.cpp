#include "emulator/MacroStack.h"

namespace edip {

bool MacroStack::push(const ObjectKey &key, const QByteArray &body)
{
    for (std::size_t depth = m_calls.size(); depth > 0 && m_calls[depth - 1].isFinished();
         --depth) {
        if (m_calls[depth - 1].key == key) {
            m_calls.resize(depth - 1);
            break;
        }
    }
    if (m_calls.size() >= MaxMacroDepth)
        return false;
    m_calls.push_back({key, body});
    return true;
}

MacroStack::Call *MacroStack::current()
{
    while (!m_calls.empty() && m_calls.back().isFinished())
        m_calls.pop_back();
    return m_calls.empty() ? nullptr : &m_calls.back();
}

} // namespace edip
