#pragma once

#include "emulator/Emulator.h"
#include "formats/flash/UploadFile.h"

namespace edip {

/// Whether the command sets something that stays in force, and has a value after a reset.
bool isSetting(const Command &command);

/// What is in force after `setting`, whose colours may say to keep the ones of `before`.
Command settingAfter(const Command &before, const Command &setting);

/// An emulator that is given a macro's commands one by one, and for which time stands still: pauses
/// and timers are left out.
class Stage : private EmulatorObserver
{
public:
    /// Just after a reset, with no macro run.
    explicit Stage(const Upload &project);
    Stage(const Stage &other);
    Stage &operator=(const Stage &) = delete;
    ~Stage() override = default;

    /// Returns where it has drawn or made a touch area. Calls do nothing.
    QRect perform(const Command &command);

    const Emulator &display() const { return m_display; }
    int page() const { return m_display.machine().macroSettings.page; }
    const Command &setting(CommandId id) const { return m_settings.at(id); }

private:
    void drew(const Drawing &drawing) override { m_drawn |= drawing.area; }

    Emulator m_display;
    std::map<CommandId, Command> m_settings;
    QRect m_drawn;
};

} // namespace edip
