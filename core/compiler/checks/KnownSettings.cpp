#include "compiler/checks/KnownSettings.h"

#include "device/CommandTable.h"

#include <set>

namespace edip {

KnownSettings KnownSettings::afterReset(const Model &model)
{
    KnownSettings known;
    for (const Command &command : CommandTable::of(model).resetCommands())
        known.apply(command);
    return known;
}

KnownSettings KnownSettings::atAnyTime(const Model &model, const SourceMap &project)
{
    KnownSettings known = afterReset(model);
    std::set<CommandId> seen;
    for (const auto &[key, macro] : project) {
        for (const CommandSource &source : macro.commands) {
            const Command &command = source.command;
            const Command *earlier = known.find(command.id());
            const bool isFirst = earlier && seen.insert(command.id()).second;
            if (earlier && earlier->numbers != command.numbers) {
                if (isFirst)
                    known.apply(command);
                else
                    known.m_settings.erase(command.id());
            }
        }
    }
    return known;
}

void KnownSettings::apply(const Command &command)
{
    if (!command.spec->parameters.empty() && command.spec->parameters.front().defaultValue)
        m_settings[command.id()] = command;
}

const Command *KnownSettings::find(CommandId setting) const
{
    const auto found = m_settings.find(setting);
    return found == m_settings.end() ? nullptr : &found->second;
}

} // namespace edip
