#pragma once

#include "compiler/Compiler.h"
#include "compiler/flow/KnownSettings.h"
#include "compiler/report/SourceMap.h"
#include "emulator/Emulator.h"
#include "formats/flash/UploadFile.h"

namespace edip {

/// The numbers that some values are taken to have, by their names. The others are as they start.
using ShownStates = std::map<QString, int>;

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

    /// The build must outlive this.
    void showStates(const CompileResult &build, const ShownStates &states);

    /// The display's commands for a line, in those states.
    QList<Command> commandsFor(const CommandSource &source) const;

    /// Returns where it has drawn or made a touch area. Calls do nothing.
    QRect perform(const CommandSource &source);

    /// Of the statements it takes only a read-out.
    QRect perform(const Command &command);

    const Emulator &display() const { return m_display; }
    int page() const { return m_display.machine().macroSettings.page; }
    const Command &setting(CommandId id) const { return *m_settings.find(id); }

    QRect performAll(const QList<Command> &commands);

private:
    std::optional<int> numberOf(int value) const;
    void drew(const Drawing &drawing) override { m_drawn |= drawing.area; }

    Emulator m_display;
    KnownSettings m_settings;
    const Symbols *m_symbols = nullptr; ///< Null on page 0, while all values are as they start.
    ShownStates m_states;
    QRect m_drawn;
};

} // namespace edip
