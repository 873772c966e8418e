#pragma once

#include "device/Command.h"
#include "device/Model.h"

#include <span>

namespace edip {

/// The commands of one model. The rows for all models are written once, in `table/`.
class CommandTable
{
public:
    static const CommandTable &of(const Model &model);

    std::span<const CommandSpec> commands() const
    {
        return std::span(m_commands).first(m_ownCount);
    }

    /// The keywords that can stand among commands. Of the functions below, those that take an id
    /// know them too.
    std::span<const CommandSpec> statements() const
    {
        return std::span(m_commands).subspan(m_ownCount + 1);
    }

    /// Ignores letter case. Null if the model has no such statement.
    const CommandSpec *findStatement(const QString &keyword) const;

    /// Ignores letter case. Returns null if the model has no such command.
    const CommandSpec *find(QByteArrayView letters) const;
    const CommandSpec *find(CommandId id) const;

    /// The model must have it.
    const CommandSpec &at(CommandId id) const;

    /// Each setting with the value that it has after a reset.
    std::span<const Command> resetCommands() const { return m_resetCommands; }

private:
    explicit CommandTable(const Model &model);

    std::vector<CommandSpec> m_commands; ///< The display's own, BeginScreen, and the statements.
    std::size_t m_ownCount = 0;
    std::vector<Command> m_resetCommands; ///< They point into `m_commands`.
    std::vector<short> m_indexByLetters;
};

/// The models that have a command with these letters.
ModelSet modelsWithCommand(QByteArrayView letters);

bool hasCommand(const Model &model, CommandId id);
bool hasCommand(const Model &model, FirmwareVersion firmware, CommandId id);

/// Says which version the command needs, if that is later than `firmware`.
std::optional<QString> lackInFirmware(const Command &command, FirmwareVersion firmware);

/// How many letters name a command that starts with `first`.
constexpr int commandLetterCount(char first)
{
    return first == 'X' || first == 'x' || first == '@' ? 1 : 2;
}

} // namespace edip
