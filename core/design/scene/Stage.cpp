#include "design/scene/Stage.h"

#include "compiler/looks/PanelSource.h"
#include "compiler/panel/Panel.h"
#include "device/CommandCodec.h"

namespace edip {

Stage::Stage(const Upload &project)
    : m_display(project)
    , m_settings(KnownSettings::afterReset(*project.model))
{
    m_display.setObserver(this);
    m_display.startWithoutMacro();
}

Stage::Stage(const Stage &other)
    : EmulatorObserver(other)
    , m_display(other.m_display)
    , m_settings(other.m_settings)
{
    m_display.setObserver(this);
}

QRect Stage::performAll(const QList<Command> &commands)
{
    QRect drawn;
    for (const Command &command : commands)
        drawn |= perform(command);
    return drawn;
}

QRect Stage::perform(const CommandSource &source)
{
    return source.isExpanded() ? performAll(source.expansion) : perform(source.command);
}

QRect Stage::perform(const Command &command)
{
    const CommandId id = command.id();
    if (id == CommandId::DrawReadOut) {
        Machine copy = m_display.machine(); // Looking a font up decodes it.
        const int height =
            copy.font(setting(CommandId::SetTextFont).number("font")).size().height();
        return performAll(
            readOutCommands(m_display.model(), command, m_settings,
                            height * setting(CommandId::SetTextZoom).number("zoomY")));
    }
    if (callsMacro(id) || (id >= CommandId::RunMacroLater && id <= CommandId::Wait)
        || id == CommandId::CloseMenuAndRun)
        return {};
    m_settings.apply(command);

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
