#include "emulator/commands/Handlers.h"

namespace edip {
namespace {

template <std::size_t Size>
void write(std::bitset<Size> &levels, int index, int level)
{
    levels[index] = level == 2 ? !levels[index] : level != 0;
}

void writeOutput(Machine &machine, const Command &command)
{
    if (!checkArgument(machine, command, 0))
        return;
    const int outputCount = command.spec->parameters[0].range.maximum;
    if (command.number(0) == 0)
        machine.outputs.levels = command.number(1) & ((1 << outputCount) - 1);
    else
        write(machine.outputs.levels, command.number(0) - 1, command.number(1));
}

void writeExtendedOutputs(Machine &machine, const Command &command)
{
    for (int output = command.number(0); output <= command.number(1); ++output)
        write(machine.outputs.extendedLevels, output, command.number(2));
}

void sendInput(Machine &machine, const Command &command)
{
    if (!checkArgument(machine, command, 0))
        return;
    const int input = command.number(0);
    const int levels = static_cast<int>(machine.inputs.read(machine.retained.pins).to_ulong());
    machine.reply(ReplyKind::Input, {input, input == 0 ? levels : levels >> (input - 1) & 1});
}

void assignBitMacro(Machine &machine, const Command &command)
{
    if (checkArgument(machine, command, 0))
        machine.inputs.bitMacros.assign(command.number(0) + (command.flag(1) ? InputCount : 0),
                                        command.number(2));
}

/// Emulated keys do not bounce, so the third argument has nothing to do.
void defineMatrix(Machine &machine, const Command &command)
{
    machine.inputs.matrixInputs = clampedArgument(command, 0);
    machine.inputs.matrixOutputs = clampedArgument(command, 1);
}

} // namespace

bool executePortCommand(Machine &m, const Command &c)
{
    using enum CommandId;
    switch (c.id()) {
    case WriteOutput: writeOutput(m, c); break;
    case WriteExtendedOutputs: writeExtendedOutputs(m, c); break;
    case SendInput: sendInput(m, c); break;
    case EnableInputScan: m.inputs.isScanning = c.flag(0); break;
    case InvertInputs: m.inputs.isInverted = c.flag(0); break;
    case AssignBitMacro: assignBitMacro(m, c); break;
    case DefineMatrix: defineMatrix(m, c); break;
    case AssignMatrixMacro: m.inputs.matrixMacros.assign(c.number(0), c.number(1)); break;
    default: return false;
    }
    return true;
}

} // namespace edip
