#include "canvas/Stage.h"

#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "formats/pictures/DefaultColours.h"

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

Stage::Stage(const Upload &project)
    : m_display(project)
{
    m_display.setObserver(this);
    m_display.startWithoutMacro();
    for (const Command &command : CommandTable::of(*project.model).resetCommands())
        m_settings[command.id()] = command;
}

Stage::Stage(const Stage &other)
    : EmulatorObserver(other)
    , m_display(other.m_display)
    , m_settings(other.m_settings)
{
    m_display.setObserver(this);
}

QRect Stage::perform(const Command &command)
{
    const CommandId id = command.id();
    if (callsMacro(id) || (id >= CommandId::RunMacroLater && id <= CommandId::Wait)
        || id == CommandId::CloseMenuAndRun)
        return {};
    if (const auto known = m_settings.find(id); known != m_settings.end())
        known->second = settingAfter(known->second, command);

    m_drawn = {};
    m_display.execute(encodeCommand(command));
    const Machine &machine = m_display.machine();
    if (machine.busyUntil > machine.now) // In a macro that the command has set off.
        m_display.advance(machine.busyUntil - machine.now);
    if (definesLabelledKey(id) && !machine.touch.areas().empty()) {
        const auto newest = std::ranges::max_element(machine.touch.areas(), {}, &TouchArea::id);
        return newest->area.contains(command.point(0)) ? newest->area : m_drawn;
    }
    return m_drawn;
}

} // namespace edip
