#include "compiler/flow/KnownSettings.h"

#include "device/CommandTable.h"
#include "formats/pictures/DefaultColours.h"

#include <set>

namespace edip {

bool isSetting(const Command &command)
{
    const std::vector<Parameter> &parameters = command.spec->parameters;
    return !parameters.empty() && parameters.front().defaultValue;
}

Command settingAfter(const Command &before, const Command &setting)
{
    Command after = setting;
    for (int i = 0; i < after.numbers.size(); ++i) {
        if (after.spec->parameters[i].kind == ParameterKind::Colour
            && after.number(i) > PaletteSize)
            after.numbers[i] = before.number(i);
    }
    return after;
}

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
            if (!isSetting(command))
                continue;
            const Command *before = known.find(command.id());
            if (seen.insert(command.id()).second)
                known.apply(command);
            else if (before && before->numbers != command.numbers)
                known.forget(command.id());
        }
    }
    return known;
}

void KnownSettings::apply(const Command &command)
{
    if (!isSetting(command))
        return;
    if (const auto [known, isNew] = m_settings.try_emplace(command.id(), command); !isNew)
        known->second = settingAfter(known->second, command);
}

const Command *KnownSettings::find(CommandId setting) const
{
    const auto found = m_settings.find(setting);
    return found == m_settings.end() ? nullptr : &found->second;
}

} // namespace edip
