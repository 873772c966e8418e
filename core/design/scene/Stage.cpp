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
    , m_symbols(other.m_symbols)
    , m_states(other.m_states)
{
    m_display.setObserver(this);
}

void Stage::showStates(const CompileResult &build, const ShownStates &states)
{
    m_symbols = states.empty() && page() == 0 ? nullptr : &build.symbols;
    m_states = states;
}

std::optional<int> Stage::numberOf(int value) const
{
    const ValueDefinition &own = m_symbols->values[value];
    const auto shown = m_states.find(own.name);
    return shown == m_states.end() ? own.format.initial.number : shown->second;
}

QList<Command> Stage::commandsFor(const CommandSource &source) const
{
    // A widget that is hidden leaves nothing but its styles.
    const auto withPreview = [&source](const QList<Command> &commands) {
        const bool isHidden = !source.looks.isEmpty() && std::ranges::all_of(commands, isSetting);
        return isHidden || source.preview.isEmpty() ? commands : commands + source.preview;
    };
    if (!source.isExpanded() || !m_symbols)
        return source.isExpanded() ? withPreview(source.expansion) : QList{source.command};
    QList<Command> commands = source.looks.isEmpty() ? source.expansion : QList<Command>();
    for (const LineLook &look : source.looks) {
        if (std::ranges::all_of(look.conditions, [this](const Condition &each) {
                return each.holdsFor(numberOf(each.value));
            }))
            commands += look.commands;
    }

    commands = withPreview(commands);

    // A choice shows its name on this page, and a banner its last.
    const Command &own = source.command;
    const CommandId id = own.id();
    const bool showsName = showsValue(id) || id == CommandId::DrawDropDown
                           || id == CommandId::DrawStepper || id == CommandId::DrawBanner;
    const ValueDefinition *value = showsName ? &m_symbols->values[own.number("value")] : nullptr;
    if (!value || (!m_states.contains(value->name) && value->format.kind != ValueKind::Choice))
        return commands;
    const int number = id == CommandId::DrawBanner ? int(value->format.names.size()) - 1
                                                   : numberOf(own.number("value")).value_or(0);
    for (Command &each : commands) {
        if (each.id() == CommandId::SetSwitch)
            each.set("on", number == own.number("choice") ? 1 : 0);
        if ((!drawsText(each.id()) && each.id() != CommandId::DrawReadOut) || number < 0
            || number >= value->format.names.size())
            continue;
        if (const Result<CodedText> name =
                m_symbols->codes.bind(value->wordsOn(page()).at(number), page()))
            each.data = codesOf(*name);
    }
    return commands;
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
    return source.isExpanded() ? performAll(commandsFor(source)) : perform(source.command);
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
    if (isStatement(id) || callsMacro(id)
        || (id >= CommandId::RunMacroLater && id <= CommandId::Wait)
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
