#include "device/CommandTable.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "device/table/TableBuilder.h"

#include <algorithm>
#include <mutex>

namespace edip {
namespace {

constexpr int AsciiCount = 128;
constexpr short NoCommand = -1;

/// A distinct slot for each name of one or two ASCII characters; 0 for anything else.
int slotOf(QByteArrayView letters)
{
    if (letters.size() > 2)
        return 0;
    int slot = 0;
    for (qsizetype i = 0; i < letters.size(); ++i) {
        const int letter = byteAt(letters, i);
        if (letter == 0 || letter >= AsciiCount)
            return 0;
        slot = slot * AsciiCount + (letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
    }
    return slot;
}

std::vector<Command> defaultsOf(std::span<const CommandSpec> specs)
{
    std::vector<Command> settings;
    for (const CommandSpec &spec : specs) {
        Command command{&spec};
        for (const Parameter &parameter : spec.parameters) {
            if (parameter.defaultValue)
                command.numbers.append(*parameter.defaultValue);
        }
        if (!command.numbers.isEmpty())
            settings.push_back(std::move(command));
    }
    return settings;
}

} // namespace

CommandTable::CommandTable(const Model &model)
    : m_indexByLetters(AsciiCount * AsciiCount, NoCommand)
{
    table::TableBuilder builder(model);
    table::addDrawingRows(builder);
    table::addPictureRows(builder);
    table::addGaugeRows(builder);
    table::addTouchRows(builder);
    table::addTextInputRows(builder);
    table::addMacroRows(builder);
    table::addHardwareRows(builder);
    table::addFirmwareRows(builder);
    table::addStatementRows(builder);
    m_commands = builder.takeCommands();
    m_ownCount = find(CommandId::BeginScreen) - m_commands.data();
    m_resetCommands = defaultsOf(m_commands);

    for (std::size_t i = 0; i < m_ownCount; ++i)
        m_indexByLetters[slotOf(m_commands[i].letters)] = static_cast<short>(i);
}

const CommandTable &CommandTable::of(const Model &model)
{
    struct Slot {
        std::once_flag once;
        std::optional<CommandTable> table;
    };
    static std::vector<Slot> tables(allModels().size());
    const Model &known = modelFor(model.id);
    Slot &slot = tables[&known - allModels().data()];
    std::call_once(slot.once, [&] { slot.table = CommandTable(known); });
    return slot.table.value();
}

const CommandSpec *CommandTable::find(QByteArrayView letters) const
{
    const short index = m_indexByLetters[slotOf(letters)];
    return index == NoCommand ? nullptr : &m_commands[index];
}

const CommandSpec *CommandTable::find(CommandId id) const
{
    const auto found = std::ranges::find(m_commands, id, &CommandSpec::id);
    return found == m_commands.end() ? nullptr : &*found;
}

const CommandSpec *CommandTable::findStatement(const QString &keyword) const
{
    const auto found = std::ranges::find_if(statements(), [&keyword](const CommandSpec &spec) {
        return keyword.compare(QLatin1String(spec.letters), Qt::CaseInsensitive) == 0;
    });
    return found == statements().end() ? nullptr : &*found;
}

const CommandSpec &CommandTable::at(CommandId id) const
{
    return m_commands.at(std::ranges::find(m_commands, id, &CommandSpec::id) - m_commands.begin());
}

bool hasCommand(const Model &model, CommandId id)
{
    return CommandTable::of(model).find(id) != nullptr;
}

bool hasCommand(const Model &model, FirmwareVersion firmware, CommandId id)
{
    const CommandSpec *spec = CommandTable::of(model).find(id);
    return spec && spec->since <= firmware;
}

std::optional<QString> lackInFirmware(const Command &command, FirmwareVersion firmware)
{
    const CommandSpec &spec = *command.spec;
    const bool isLaterValue = spec.laterValue && spec.laterValue->value == command.number(0);
    const FirmwareVersion needed = isLaterValue ? spec.laterValue->since : spec.since;
    if (needed <= firmware)
        return std::nullopt;
    return Tr::tr("%1 needs firmware %2, but the display has %3")
        .arg(isLaterValue ? spec.name() + ' ' + QString::number(command.number(0)) : spec.name(),
             needed.text(), firmware.text());
}

ModelSet modelsWithCommand(QByteArrayView letters)
{
    ModelSet models;
    for (const Model &model : allModels())
        models.setFlag(model.id, CommandTable::of(model).find(letters) != nullptr);
    return models;
}

} // namespace edip
