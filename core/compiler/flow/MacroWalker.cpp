#include "compiler/flow/MacroWalker.h"

#include <algorithm>

namespace edip {

std::optional<ObjectKey> macroOnPage(const SourceMap &macros, ObjectKey key, int page)
{
    key.page = page;
    if (const auto own = macros.find(key); own == macros.end() || own->second.commands.isEmpty())
        key.page = 0;
    return macros.contains(key) ? std::optional(key) : std::nullopt;
}

void MacroWalker::start(const ObjectKey &macro)
{
    m_path.clear();
    m_running.clear();
    skipCall();
    enter(macro);
}

void MacroWalker::enter(const ObjectKey &macro)
{
    const auto found = m_macros.find(macro);
    if (found != m_macros.end() && (m_entered.insert(macro).second || !m_options.entersOnce)) {
        m_path.push_back({macro, -1});
        m_running.push_back(&found->second);
    }
}

bool MacroWalker::next()
{
    if (std::exchange(m_call, Call::Skipped) == Call::Followed)
        enter(m_callee.value());
    while (!m_path.empty() && ++m_path.back().index == m_running.back()->commands.size()) {
        m_path.pop_back();
        m_running.pop_back();
    }
    if (m_path.empty())
        return false;

    ++m_steps;
    m_source = &m_running.back()->commands[m_path.back().index];
    m_settings.apply(command());
    const CommandId id = command().id();
    if (id == CommandId::SavePage)
        m_savedPage = page();
    else if ((id == CommandId::SelectPage || id == CommandId::RestorePage) && !m_options.keepsPage)
        m_options.page = id == CommandId::SelectPage ? command().number("page") : m_savedPage;
    m_callee =
        callsMacro(id) ? macroOnPage(m_macros, command().calledMacro(), page()) : std::nullopt;
    m_call = m_callee ? judgeCall(*m_callee) : Call::Skipped;
    return true;
}

int MacroWalker::depth() const
{
    return int(std::ranges::count_if(
        m_path, [](const CommandRef &each) { return isMacro(each.macro.kind); }));
}

MacroWalker::Call MacroWalker::judgeCall(const ObjectKey &callee) const
{
    if (m_options.entersOnce || callee.kind == ObjectKind::Placing)
        return Call::Followed;
    if (std::ranges::count(m_path, callee, &CommandRef::macro) > 0)
        return Call::Loops;
    return depth() >= MaxMacroDepth        ? Call::TooDeep
           : m_steps < m_options.mostSteps ? Call::Followed
                                           : Call::Skipped;
}

const Command *findCommand(const SourceMap &macros, const ObjectKey &macro,
                           const std::function<bool(const Command &)> &isMeant)
{
    MacroWalker walker(macros, {.page = macro.page, .keepsPage = true, .entersOnce = true});
    for (walker.start(macro); walker.next();) {
        if (isMeant(walker.command()))
            return &walker.command();
    }
    return nullptr;
}

} // namespace edip
