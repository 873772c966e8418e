#include "compiler/panel/FocusReports.h"

#include "device/CommandCodec.h"

namespace edip {

FocusReports::FocusReports(const PanelSource &source, const Panel &panel)
    : m_source(source)
{
    using enum CommandId;
    std::set<int> takenCodes;
    std::vector<const Command *> commands;
    for (const auto &[key, macro] : std::as_const(source.sourceMap)) {
        if (key.kind == ObjectKind::TouchMacro)
            takenCodes.insert(key.number);
        for (const CommandSource &each : macro.commands) {
            const Command &command = each.command;
            m_hasBoundBoxes = m_hasBoundBoxes || command.id() == BindEditBox;
            m_hasMenus = m_hasMenus || command.id() == DefineMenuKey || command.id() == ShowMenu;
            if (command.id() == DefineMenuKey || command.id() == TouchEditBox)
                commands.push_back(&command);
            for (int i = 0; i < command.numbers.size() && i < std::ssize(command.spec->parameters);
                 ++i) {
                if (command.spec->parameters[i].kind == ParameterKind::ReturnCode
                    || command.id() == TouchEditBox)
                    takenCodes.insert(command.number(i));
            }
        }
    }
    for (const auto &[key, screen] : panel.screens) {
        for (const Command &each : screen.keysUnderValues) {
            m_keysUnderValues.insert(encodeCommand(each));
            commands.push_back(&each);
        }
    }
    m_hasMenus = m_hasMenus && !source.symbols.values.isEmpty();

    int freeCode = 256;
    for (const Command *command : commands) {
        for (const auto &[parameter, report] : hooksOf(*command)) {
            if (const int code = command->number(parameter); code != 0) {
                if (!m_reports[code].contains(report))
                    m_reports[code].append(report);
            } else if (!m_freeCodes.contains(report)) {
                while (takenCodes.contains(--freeCode))
                    continue;
                if (freeCode > 0)
                    m_freeCodes[report] = freeCode;
            }
        }
    }
}

QByteArray FocusReports::report(ReplyKind kind, int number) const
{
    return encodeCommand(m_source.report(kind, number));
}

std::vector<FocusReports::Hook> FocusReports::hooksOf(const Command &command) const
{
    if (m_hasMenus && command.id() == CommandId::DefineMenuKey)
        return {{"down", report(ReplyKind::Menu, 1)}, {"up", report(ReplyKind::Menu, 0)}};
    if (definesLabelledKey(command.id()) && !m_keysUnderValues.isEmpty()
        && m_keysUnderValues.contains(encodeCommand(command)))
        return {{"down", report(ReplyKind::Repaint, 0)}, {"up", report(ReplyKind::Repaint, 0)}};
    if (m_hasBoundBoxes && command.id() == CommandId::TouchEditBox)
        return {{"activated", report(ReplyKind::ActiveBox, command.number("box"))}};
    return {};
}

std::optional<QByteArray> FocusReports::bytesFor(const Command &command) const
{
    using enum CommandId;
    const CommandId id = command.id();
    if (m_hasMenus
        && (id == ShowMenu || id == CloseMenuAndSend || id == CloseMenuAndRun || id == CancelMenu))
        return report(ReplyKind::Menu, id == ShowMenu ? 1 : 0) + encodeCommand(command);
    if (m_hasBoundBoxes
        && (id == ActivateEditBox || (id == ShowKeyboard && command.number("box") != 0)))
        return report(ReplyKind::ActiveBox, command.number("box")) + encodeCommand(command);

    const std::vector<Hook> hooks = hooksOf(command);
    if (hooks.empty())
        return std::nullopt;
    Command hooked = command;
    for (const Hook &hook : hooks) {
        if (command.number(hook.parameter) == 0 && m_freeCodes.contains(hook.report))
            hooked.set(hook.parameter, m_freeCodes.at(hook.report));
    }
    return encodeCommand(hooked);
}

QByteArray FocusReports::openingOf(const ObjectKey &macro) const
{
    const auto found = m_reports.find(macro.number);
    return macro.kind == ObjectKind::TouchMacro && found != m_reports.end() ? found->second.join()
                                                                            : QByteArray();
}

void FocusReports::addMacros(FlashImage &image) const
{
    for (const auto &[bytes, code] : m_freeCodes)
        image.add({{ObjectKind::TouchMacro, code}, bytes});
    for (const auto &[code, reports] : m_reports) {
        if (const ObjectKey key{ObjectKind::TouchMacro, code}; !image.find(key))
            image.add({key, report(ReplyKind::Key, code) + reports.join()});
    }
}

} // namespace edip
