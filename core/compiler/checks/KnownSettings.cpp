#include "compiler/checks/KnownSettings.h"

#include "device/CommandTable.h"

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

    // By command. Most are no settings, or have soon had two values, and need no further look.
    enum class State : char { Unknown, Unseen, Seen };
    std::vector<State> states;
    for (const auto &[id, command] : known.m_settings) {
        states.resize(std::size_t(id) + 1, State::Unknown);
        states.back() = State::Unseen;
    }
    for (const auto &[key, macro] : project) {
        for (const CommandSource &source : macro.commands) {
            const Command &command = source.command;
            const auto index = std::size_t(command.id());
            if (index >= states.size() || states[index] == State::Unknown)
                continue;
            const bool isFirst = std::exchange(states[index], State::Seen) == State::Unseen;
            if (known.m_settings.at(command.id()).numbers == command.numbers)
                continue;
            if (isFirst) {
                known.apply(command);
            } else {
                known.forget(command.id());
                states[index] = State::Unknown;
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
